using Microsoft.Playwright;
using SafeTest.Runtime;

namespace SafeTest.Core.Waits;

/// <summary>How long assertions wait. Playwright keeps one value for the whole process, so SafeTest does too.</summary>
internal static class ExpectTimeout
{
    private static volatile bool isSetForRun;

    public static TimeSpan Current { get; private set; } = TimeSpan.FromSeconds(5);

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
        Current = milliseconds == 0 ? Timeout.InfiniteTimeSpan : TimeSpan.FromMilliseconds(milliseconds);
    }
}
