using System.Globalization;
using Microsoft.Playwright;
using SafeTest.Browsers.Launching;
using SafeTest.Core.Settings;
using SafeTest.Core.Waits;

namespace SafeTest;

internal sealed partial class Settings
{
    private const string HeadlessKey = "Playwright.LaunchOptions.Headless";
    private const string PathKey = "Playwright.LaunchOptions.ExecutablePath";
    private const float ServiceConnectMs = 180_000;

    private static readonly string ServiceRun = DateTime.UtcNow.ToString("s", CultureInfo.InvariantCulture);

    /// <summary>Whether Playwright shows its inspector and lifts its time limits.</summary>
    public static bool IsDebugging => DebugMode is not (null or "0" or "console");

    /// <summary>PWDEBUG as Playwright's driver needs it spelled, to which anything but <c>0</c> and <c>false</c> means on.</summary>
    public static string? DebugMode => Environment.GetEnvironmentVariable("PWDEBUG")?.Trim().ToLowerInvariant() switch
    {
        null or "" => null,
        var mode => Setting.IsOff(mode) ? "0" : mode,
    };

    /// <summary>The test, whose class may have launch and connect options of its own.</summary>
    public SafePageTestBase? Test { get; init; }

    // Desktops and development containers set BROWSER to the path of a program that opens links.
    public string BrowserName => All("BROWSER", "Playwright.BrowserName").FirstOrDefault(each => each.Name != "BROWSER" || !each.Value.AsSpan().ContainsAny('/', '\\'))
        ?.AsChoice([BrowserType.Chromium, BrowserType.Firefox, BrowserType.Webkit]) ?? BrowserType.Chromium;

    /// <summary>Off any synchronization context, since the class's methods may await while this blocks.</summary>
    public BrowserChoice Browser => field ??= WaitLimit.WaitAsync(
        SynchronizationContext.Current is null ? ChooseBrowserAsync() : Task.Run(ChooseBrowserAsync),
        "the test class's LaunchOptionsAsync or ConnectOptionsAsync").GetAwaiter().GetResult();

    private bool Headed => Find("HEADED", HeadlessKey) is { } setting && setting.AsSwitch() != (setting.Name == HeadlessKey);

    private async Task<BrowserChoice> ChooseBrowserAsync()
    {
        var own = Test is null ? null : await Test.LaunchOptionsAsync();
        var connect = Test is null ? null : await Test.ConnectOptionsAsync();
        var launch = new BrowserTypeLaunchOptions(own ?? Playwright.LaunchOptions) { Headless = !IsDebugging && (own?.Headless ?? !Headed) };
        var server = connect is ({ } address, var options) ? new BrowserServer(new(nameof(Test.ConnectOptionsAsync), address), options ?? new()) : Server ?? Service;
        var path = own switch
        {
            null => Find("SAFETEST_BROWSER_PATH", PathKey),
            { ExecutablePath: { } given } => new($"The ExecutablePath of {nameof(Test.LaunchOptionsAsync)}", given),
            { Channel: null } => Find("SAFETEST_BROWSER_PATH"),
            _ => null,
        };
        return new(BrowserName, launch, path is null ? null : path with { Value = path.Bare }, !Switch("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"), server);
    }

    private BrowserServer? Server => Find("SAFETEST_BROWSER_SERVER") is { } address
        ? new(address, new() { Headers = ServerHeaders.Parse(Find("SAFETEST_BROWSER_SERVER_HEADERS")), ExposeNetwork = Find("SAFETEST_BROWSER_SERVER_EXPOSE")?.Bare })
        : null;

    /// <summary>Microsoft's hosted browsers, which Playwright's base classes connect to when both variables are set.</summary>
    private BrowserServer? Service
    {
        get
        {
            if (Find("PLAYWRIGHT_SERVICE_URL") is not { } address || Text("PLAYWRIGHT_SERVICE_ACCESS_TOKEN") is not { } token)
            {
                return null;
            }

            var query = $"os={Uri.EscapeDataString(Text("PLAYWRIGHT_SERVICE_OS") ?? "linux")}&runId={Uri.EscapeDataString(Text("PLAYWRIGHT_SERVICE_RUN_ID") ?? ServiceRun)}&api-version=2023-10-01-preview";
            return new(
                address with { Value = address.Bare + (address.Value.Contains('?', StringComparison.Ordinal) ? "&" : "?") + query },
                new() { Headers = [new("Authorization", "Bearer " + token)], ExposeNetwork = Text("PLAYWRIGHT_SERVICE_EXPOSE_NETWORK"), Timeout = ServiceConnectMs });
        }
    }
}
