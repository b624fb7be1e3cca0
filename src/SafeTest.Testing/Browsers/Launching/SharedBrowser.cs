using Microsoft.Playwright;
using SafeTest.Browsers.Driver;

namespace SafeTest.Browsers.Launching;

/// <summary>The browser that all tests with the same launch settings share.</summary>
internal sealed record SharedBrowser(IBrowser Browser, string UserAgent)
{
    public static async Task<SharedBrowser> LaunchAsync(IPlaywright playwright, BrowserChoice choice, Action whenStuck)
    {
        var type = playwright[choice.Name];
        var browser = choice.Server is { } server
            ? await server.ConnectAsync(type, choice.Launch)
            : await new BrowserFinder(type, choice).LaunchAsync();
        WatchForStuckCalls(browser, whenStuck);
        try
        {
            var (userAgent, platform) = await IdentifyAsync(browser);
            if (choice.Server is not null)
            {
                RemoteBrowsers.Add(browser, platform);
            }

            UnownedContexts.Watch(browser);
            return new SharedBrowser(browser, userAgent);
        }
        catch (PlaywrightException) when (choice.Server is not null && !browser.IsConnected)
        {
            throw choice.Server.Lost();
        }
    }

    private static void WatchForStuckCalls(IBrowser browser, Action whenStuck) => DriverCalls.Listen(browser, call =>
    {
        if (call.Subject == browser)
        {
            call.OnWaitLimit = whenStuck;
        }
    });

    private static async Task<(string UserAgent, string Platform)> IdentifyAsync(IBrowser browser)
    {
        if (browser.BrowserType.Name == BrowserType.Chromium)
        {
            var session = await browser.NewBrowserCDPSessionAsync();
            var version = await session.SendAsync("Browser.getVersion");
            var userAgent = version!.Value.GetProperty("userAgent").GetString()!;
            await session.DetachAsync();
            return (userAgent, userAgent);
        }

        // The other browsers can be asked only through a page. WebKit's user agent names a Mac on every system.
        var page = await browser.NewPageAsync();
        var answers = await page.EvaluateAsync<string[]>("[navigator.userAgent, navigator.platform]");
        await page.CloseAsync();
        return (answers[0], answers[1]);
    }
}
