using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Driver;
using SafeTest.Core;
using SafeTest.Core.Waits;
using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Launching;

/// <summary>
/// The browser that all tests with the same launch settings share. Playwright's driver closes it when this
/// process's end of their pipe closes, so nothing stays behind however the run ends.
/// </summary>
internal sealed record SharedBrowser(IPlaywright Playwright, IBrowser Browser, string UserAgent)
{
    private static readonly Lazy<Task<IPlaywright>> Driver = new(() => Detached.Run(StartDriverAsync));
    private static readonly ConcurrentDictionary<BrowserChoice, Lazy<Task<SharedBrowser>>> Launched = new();

    public static Task<IPlaywright> DriverAsync() => DeepLinkTest.Current is null ? Driver.Value : throw DeepLinkTest.NoBrowser();

    public static async Task<SharedBrowser> GetAsync(BrowserChoice choice)
    {
        await DriverAsync().ConfigureAwait(false);
        var launch = Launch(choice);

        // A browser that has crashed, or a server that was away, should cost only the tests that needed it then.
        if (launch.Value is { IsCompletedSuccessfully: true, Result.Browser.IsConnected: false } || (launch.Value.IsFaulted && choice.Server is not null))
        {
            Launched.TryRemove(new(choice, launch));
            launch = Launch(choice);
        }

        var shared = await launch.Value.ConfigureAwait(false);
        TestScope.Current?.Feature<BrowserWatch>().Add(shared.Browser, choice.Server);
        return shared;
    }

    private static async Task<IPlaywright> StartDriverAsync()
    {
        Environment.SetEnvironmentVariable("PWDEBUG", Settings.DebugMode);
        var playwright = await WaitLimit.RunAsync(Microsoft.Playwright.Playwright.CreateAsync, "Playwright's driver to start");
        await QueuedCalls.FailOnCloseAsync(playwright);
        PlaywrightInternals.LimitCalls(playwright);

        // For browsers that a test launches itself.
        TestIds.ApplyIn(playwright, () => TestScope.Current);
        return playwright;
    }

    private static Lazy<Task<SharedBrowser>> Launch(BrowserChoice choice) => Launched.GetOrAdd(choice, _ => new(() => Detached.Run(async () =>
    {
        var playwright = await Driver.Value;
        var type = playwright[choice.Name];
        var browser = await (choice.Server?.ConnectAsync(type, choice.Launch) ?? new BrowserFinder(type, choice).LaunchAsync());
        ForgetWhenStuck(browser, choice);
        try
        {
            var (userAgent, platform) = await IdentifyAsync(browser);
            if (choice.Server is not null)
            {
                RemoteBrowsers.Add(browser, platform);
            }

            BrowserContexts.Watch(browser);
            return new SharedBrowser(playwright, browser, userAgent);
        }
        catch (PlaywrightException) when (choice.Server is not null && !browser.IsConnected)
        {
            throw choice.Server.Lost();
        }
    })));

    // Otherwise each later test would wait out the limit too.
    private static void ForgetWhenStuck(IBrowser browser, BrowserChoice choice)
    {
        var launch = Launched[choice];
        PlaywrightInternals.Listen(browser, call =>
        {
            if (call.Subject == browser)
            {
                call.GivenUp = () => Launched.TryRemove(new(choice, launch));
            }
        });
    }

    private static async Task<(string UserAgent, string Platform)> IdentifyAsync(IBrowser browser)
    {
        if (browser.BrowserType.Name == BrowserType.Chromium)
        {
            var session = await browser.NewBrowserCDPSessionAsync();
            var userAgent = (await session.SendAsync("Browser.getVersion"))!.Value.GetProperty("userAgent").GetString()!;
            await session.DetachAsync();
            return (userAgent, userAgent);
        }

        // The others tell only a page. WebKit's user agent names a Mac on every system.
        var page = await browser.NewPageAsync();
        var answers = await page.EvaluateAsync<string[]>("[navigator.userAgent, navigator.platform]");
        await page.CloseAsync();
        return (answers[0], answers[1]);
    }
}
