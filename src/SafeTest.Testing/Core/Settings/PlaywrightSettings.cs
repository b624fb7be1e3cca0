using Microsoft.Playwright;
using SafeTest.Core.Waits;

namespace SafeTest.Core.Settings;

/// <summary>The <c>Playwright</c> section of a .runsettings file. The properties are its keys, so it knows whatever options the installed Playwright has.</summary>
internal sealed class PlaywrightSettings
{
    public const string Section = "Playwright";

    private const float DefaultNavigationMs = 30_000;

    private static readonly OptionKey[] Keys = [.. OptionKey.In(typeof(PlaywrightSettings), Section, [])];

    /// <summary>Such as <c>Playwright.LaunchOptions.SlowMo</c>.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Keys.Select(key => key.Name)];

    public string? BrowserName { get; set; }

    public float? ExpectTimeout { get; set; }

    public float? ActionTimeout { get; set; }

    public float? NavigationTimeout { get; set; }

    public string? TestIdAttribute { get; set; }

    public BrowserTypeLaunchOptions LaunchOptions { get; set; } = new();

    public BrowserNewContextOptions ContextOptions { get; set; } = new() { Locale = "en-US", ColorScheme = ColorScheme.Light };

    public static PlaywrightSettings Read(Func<string, Setting?> find)
    {
        var read = new PlaywrightSettings();
        foreach (var key in Keys)
        {
            if (find(key.Name) is { } setting)
            {
                key.Set(read, setting);
            }
        }

        return read;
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
}
