using System.Reflection;
using SafeTest.Sessions;

namespace SafeTest;

internal sealed partial class Settings
{
    /// <summary>Whether a test may have a reused page. The setting turns that off for all tests, or on for those that do not say.</summary>
    /// <param name="testClass">The test's class.</param>
    /// <param name="test">Null in a constructor whose runner has not told the test yet.</param>
    public bool ReusesPage(Type testClass, TestDescription? test)
    {
        var ofMethod = test is null ? AnyOptOut(testClass) : test.TestMethod?.GetCustomAttribute<ReusePageAttribute>();
        var own = ofMethod ?? testClass.GetCustomAttribute<ReusePageAttribute>() ?? testClass.Assembly.GetCustomAttribute<ReusePageAttribute>();
        return Text("SAFETEST_REUSE_PAGE") is null ? own is { Reuse: true } : Switch("SAFETEST_REUSE_PAGE") && own is not { Reuse: false };
    }

    // A new page is never wrong.
    private static ReusePageAttribute? AnyOptOut(Type testClass) =>
        SafeTestInfo.Methods(testClass).Select(method => method.GetCustomAttribute<ReusePageAttribute>()).FirstOrDefault(each => each is { Reuse: false });
}
