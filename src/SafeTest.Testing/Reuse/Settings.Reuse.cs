using System.Reflection;

namespace SafeTest;

internal sealed partial class Settings
{
    /// <summary>Whether a test may have a reused page. The setting turns that off for all tests, or on for those that do not say.</summary>
    /// <param name="testClass">The test's class.</param>
    /// <param name="method">Its method, once that is known.</param>
    public bool ReusesPage(Type testClass, MethodInfo? method)
    {
        var own = method?.GetCustomAttribute<ReusePageAttribute>() ?? testClass.GetCustomAttribute<ReusePageAttribute>() ?? testClass.Assembly.GetCustomAttribute<ReusePageAttribute>();
        return Text("SAFETEST_REUSE_PAGE") is null ? own is { Reuse: true } : Switch("SAFETEST_REUSE_PAGE") && own is not { Reuse: false };
    }
}
