using Microsoft.Playwright;
using SafeTest.Core.Settings;
using SafeTest.Core.Waits;

namespace SafeTest.Browsers.Launching;

/// <summary>Chooses one test's browser, from the settings and from what the test's class says.</summary>
internal sealed class BrowserSettings(SettingsReader reader)
{
    private const string HeadlessKey = "Playwright.LaunchOptions.Headless";
    private const string PathKey = "Playwright.LaunchOptions.ExecutablePath";

    /// <summary>The test class's <c>LaunchOptionsAsync</c>.</summary>
    public Func<Task<BrowserTypeLaunchOptions?>>? OwnLaunchOptions { get; init; }

    /// <summary>The test class's <c>ConnectOptionsAsync</c>.</summary>
    public Func<Task<(string, BrowserTypeConnectOptions?)?>>? OwnConnectOptions { get; init; }

    public string Name
    {
        get
        {
            var setting = reader.All("BROWSER", "Playwright.BrowserName").FirstOrDefault(each => !IsLinkOpener(each));
            return setting?.AsChoice([BrowserType.Chromium, BrowserType.Firefox, BrowserType.Webkit]) ?? BrowserType.Chromium;
        }
    }

    public BrowserChoice Choice => field ??= Choose();

    private bool IsHeaded => reader.Find("HEADED", HeadlessKey) switch
    {
        null => false,
        { Name: HeadlessKey } headless => !headless.AsSwitch(),
        var headed => headed.AsSwitch(),
    };

    // Desktops and development containers set BROWSER to the path of a program that opens links.
    private static bool IsLinkOpener(Setting setting) => setting.Name == "BROWSER" && setting.Value.AsSpan().ContainsAny('/', '\\');

    private BrowserChoice Choose()
    {
        // Off any synchronization context, since the class's methods may await while this blocks.
        var choosing = SynchronizationContext.Current is null ? ChooseAsync() : Task.Run(ChooseAsync);
        return WaitLimit.WaitAsync(choosing, "the test class's LaunchOptionsAsync or ConnectOptionsAsync").GetAwaiter().GetResult();
    }

    private async Task<BrowserChoice> ChooseAsync()
    {
        var ownLaunch = OwnLaunchOptions is null ? null : await OwnLaunchOptions();
        var ownServer = OwnConnectOptions is null ? null : await OwnConnectOptions();

        var launch = new BrowserTypeLaunchOptions(ownLaunch ?? PlaywrightSettings.Read(reader).LaunchOptions)
        {
            Headless = !DebugMode.IsOn && (ownLaunch?.Headless ?? !IsHeaded),
        };
        var server = ownServer is ({ } address, var options)
            ? new BrowserServer(new(BrowserServer.TestClassSource, address), options ?? new())
            : ServerSettings.Read(reader);
        var path = FindPath(ownLaunch);
        var barePath = path is null ? null : path with { Value = path.Bare };
        return new(Name, launch, barePath, MayDownload: !reader.Switch("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"), server);
    }

    private Setting? FindPath(BrowserTypeLaunchOptions? own) => own switch
    {
        null => reader.Find("SAFETEST_BROWSER_PATH", PathKey),
        { ExecutablePath: { } given } => new("The ExecutablePath of LaunchOptionsAsync", given),
        { Channel: null } => reader.Find("SAFETEST_BROWSER_PATH"),
        _ => null,
    };
}
