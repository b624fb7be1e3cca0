using Microsoft.Playwright;

namespace SafeTest.Core.Settings;

/// <summary>
/// The <c>Playwright</c> section of a .runsettings file.
/// Its keys are found from these properties by reflection, so they cover every option of the installed Playwright.
/// </summary>
internal sealed class PlaywrightSettings
{
    public const string Section = "Playwright";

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

    /// <summary>Reads anew each time, so that callers may change what they get.</summary>
    /// <param name="reader">The settings.</param>
    /// <param name="only">The properties to read, if not all.</param>
    public static PlaywrightSettings Read(SettingsReader reader, string[]? only = null)
    {
        var read = new PlaywrightSettings();
        foreach (var key in Keys.Where(key => only?.Contains(key.Path[0].Name) ?? true))
        {
            if (reader.Find(key.Name) is { } setting)
            {
                key.Set(read, setting);
            }
        }

        return read;
    }
}
