using System.Reflection;
using SafeTest.Core.Settings;
using SafeTest.Sessions;

namespace SafeTest.Browsers.Reuse;

/// <param name="IsOn">True reuses pages in every test that does not opt out, and false in none. Null leaves it to the attributes.</param>
internal sealed record ReuseSettings(bool? IsOn)
{
    public static ReuseSettings Read(SettingsReader reader) => new(reader.Find("SAFETEST_REUSE_PAGE")?.AsSwitch());

    /// <summary>Whether a test may have a reused page.</summary>
    /// <param name="testClass">The test's class.</param>
    /// <param name="test">Null in a constructor whose runner has not told the test yet.</param>
    public bool Allows(Type testClass, TestDescription? test)
    {
        var asked = (test is null ? AnyOptOut(testClass) : Nearest(testClass, test.TestMethod))?.Reuse;
        return IsOn switch
        {
            null => asked == true,
            true => asked != false,
            false => false,
        };
    }

    private static ReusePageAttribute? Nearest(Type testClass, MethodInfo? method)
    {
        var nearest = SafeTestInfo.Nearest(testClass, method, attribute => attribute is ReusePageAttribute);
        return nearest is [ReusePageAttribute found, ..] ? found : null;
    }

    // Any of the methods may be the test, and a new page is never wrong.
    private static ReusePageAttribute? AnyOptOut(Type testClass)
    {
        var ofMethods = SafeTestInfo.Methods(testClass).Select(method => method.GetCustomAttribute<ReusePageAttribute>());
        return ofMethods.FirstOrDefault(each => each is { Reuse: false }) ?? Nearest(testClass, null);
    }
}
