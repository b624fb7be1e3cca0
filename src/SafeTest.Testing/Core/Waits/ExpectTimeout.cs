using Microsoft.Playwright;
using SafeTest.Core.Calls;
using SafeTest.Runtime;

namespace SafeTest.Core.Waits;

/// <summary>How long assertions wait. Playwright keeps one value for the whole process.</summary>
internal static class ExpectTimeout
{
    private static volatile bool isSetForRun;

    /// <summary>A call from a one-time set-up wins over the setting, which each test would otherwise apply again as it starts.</summary>
    public static void SetFromCode(float milliseconds)
    {
        if (TestScope.Current is not { HasEnded: false })
        {
            isSetForRun = true;
        }

        Set(milliseconds);
    }

    public static void SetFromSettings(float milliseconds)
    {
        if (!isSetForRun)
        {
            Set(milliseconds);
        }
    }

    private static void Set(float milliseconds)
    {
        Assertions.SetDefaultExpectTimeout(milliseconds);
        CallExpectation.DefaultTimeout = milliseconds == 0 ? Timeout.InfiniteTimeSpan : TimeSpan.FromMilliseconds(milliseconds);
    }
}
