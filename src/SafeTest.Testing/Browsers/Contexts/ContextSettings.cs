using Microsoft.Playwright;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Contexts;

/// <summary>The settings of one test's browser contexts: what they record, and how long they wait.</summary>
internal sealed record ContextSettings(RecordingMode Trace, RecordingMode Video, float? ActionTimeout, float? NavigationTimeout)
{
    private const string OnFailure = "retain-on-failure";
    private const float DefaultNavigationMs = 30_000;

    /// <summary>How long SafeTest waits for a page to become interactive, unless the test says.</summary>
    public static TimeSpan PageTimeout { get; } = DebugMode.IsOn ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(30);

    public static ContextSettings Read(SettingsReader reader)
    {
        var video = ReadMode(reader, "SAFETEST_VIDEO") ?? RecordingMode.Never;
        var trace = ReadMode(reader, "SAFETEST_TRACE") ?? (reader.IsCI ? RecordingMode.OnFailure : RecordingMode.Never);
        var playwright = PlaywrightSettings.Read(reader, only: [nameof(ActionTimeout), nameof(NavigationTimeout)]);
        return new(trace, video, playwright.ActionTimeout, playwright.NavigationTimeout);
    }

    public void SetTimeouts(IBrowserContext context)
    {
        if (ActionTimeout is { } action)
        {
            context.SetDefaultTimeout(action);
        }

        // Navigations would otherwise take on the limit of actions.
        if (ActionTimeout is not null || NavigationTimeout is not null)
        {
            context.SetDefaultNavigationTimeout(NavigationTimeout ?? DefaultNavigationMs);
        }
    }

    private static RecordingMode? ReadMode(SettingsReader reader, string name)
    {
        string[] words = ["on", "off", OnFailure, .. Setting.SwitchWords.Except(["on", "off"])];
        return reader.Choice(name, words) switch
        {
            null => null,
            OnFailure => RecordingMode.OnFailure,
            var word => Setting.IsOff(word) ? RecordingMode.Never : RecordingMode.Always,
        };
    }
}
