using System.Globalization;
using System.Reflection;
using SafeTest.Artifacts;
using SafeTest.Setup;

namespace SafeTest;

/// <summary>Reads the settings that docs/settings.md lists: from the environment, else from the test runner, else from the tests' set-up class.</summary>
internal sealed partial class Settings(Func<string, string?> fromRunner, Assembly? tests = null)
{
    /// <summary>What the tests' <see cref="SafeTestSetup"/> has set.</summary>
    public SafeTestOptions Options => tests is null ? new() : TestRun.Of(tests).Options;

    public string? BrowserPath => Text("SAFETEST_BROWSER_PATH")?.Trim('"');

    public string BrowserName => Choice("BROWSER", "chromium", "firefox", "webkit") ?? "chromium";

    /// <summary>Whether Playwright shows its inspector and lifts its time limits.</summary>
    public static bool IsDebugging => Environment.GetEnvironmentVariable("PWDEBUG") is not (null or "" or "0" or "false" or "console");

    public bool Headed => Switch("HEADED") || IsDebugging;

    public bool SkipBrowserDownload => Switch("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD");

    public int MostRemoteCalls => Count("SAFETEST_MAX_REMOTE_CALLS") ?? 20_000;

    /// <summary>Build servers set CI to values of their own, such as their name, so none is an error.</summary>
    public bool IsCI => (Text("CI") ?? Text("TF_BUILD") ?? Text("JENKINS_URL") ?? Text("TEAMCITY_VERSION"))?.ToUpperInvariant() is not (null or "0" or "FALSE");

    public string? ArtifactsFolder => Text("SAFETEST_ARTIFACTS")?.Trim('"');

    public Keep Trace => Recording("SAFETEST_TRACE") ?? (IsCI ? Keep.OnFailure : Keep.Never);

    public Keep Video => Recording("SAFETEST_VIDEO") ?? Keep.Never;

    private static bool IsCommand(string name, string value) => name == "BROWSER" && value.AsSpan().ContainsAny('/', '\\');

    private string? Text(string name) =>
        new[] { Environment.GetEnvironmentVariable(name), fromRunner(name), Options.Settings.TryGetValue(name, out var set) ? set : null }.FirstOrDefault(value => !string.IsNullOrWhiteSpace(value))?.Trim();

    private bool Switch(string name) => Choice(name, "1", "true", "0", "false") is "1" or "true";

    private Keep? Recording(string name) => Choice(name, "on", "off", "retain-on-failure", "1", "true", "0", "false") switch
    {
        null => null,
        "on" or "1" or "true" => Keep.Always,
        "retain-on-failure" => Keep.OnFailure,
        _ => Keep.Never,
    };

    private int? Count(string name) => Text(name) is not { } value ? null
        : int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count > 0 ? count
        : throw new SafeTestException($"{name} is '{value}'. Set it to a whole number above zero, in digits only.");

    private string? Choice(string name, params string[] known)
    {
        // Desktops and development containers set BROWSER to the path of a program that opens links.
        if (Text(name) is not { } value || IsCommand(name, value))
        {
            return null;
        }

        return known.FirstOrDefault(each => each.Equals(value, StringComparison.OrdinalIgnoreCase))
            ?? throw new SafeTestException($"{name} is '{value}'. Set it to one of: {string.Join(", ", known)}.");
    }
}
