using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Links;

namespace SafeTest.Browsers;

/// <summary>
/// The browser that all tests with the same launch settings share. Playwright's driver closes it when this
/// process's end of their pipe closes, so nothing stays behind however the run ends.
/// </summary>
internal sealed record SharedBrowser(IPlaywright Playwright, IBrowser Browser, string UserAgent)
{
    private static readonly Lazy<Task<IPlaywright>> Driver = new(() => Detached.Run(Microsoft.Playwright.Playwright.CreateAsync));
    private static readonly ConcurrentDictionary<BrowserChoice, Lazy<Task<SharedBrowser>>> Launched = new();

    public static Task<IPlaywright> DriverAsync() => VisitedTest.Current is null ? Driver.Value : throw VisitedTest.NoBrowser();

    public static async Task<SharedBrowser> GetAsync(BrowserChoice choice)
    {
        await DriverAsync().ConfigureAwait(false);
        var launch = Launch(choice);
        var shared = await launch.Value.ConfigureAwait(false);
        if (shared.Browser.IsConnected)
        {
            return shared;
        }

        // It has crashed or been killed, which should cost only the tests that were using it.
        Launched.TryRemove(new(choice, launch));
        return await Launch(choice).Value.ConfigureAwait(false);
    }

    private static Lazy<Task<SharedBrowser>> Launch(BrowserChoice choice) => Launched.GetOrAdd(choice, _ => new(() => Detached.Run(async () =>
    {
        var playwright = await Driver.Value;
        var browser = await new BrowserFinder(playwright[choice.Name], choice).LaunchAsync();
        var page = await browser.NewPageAsync();
        var userAgent = await page.EvaluateAsync<string>("navigator.userAgent");
        await page.CloseAsync();
        return new SharedBrowser(playwright, browser, userAgent);
    })));
}
