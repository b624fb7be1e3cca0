using Microsoft.Playwright;

namespace SafeTest.Mounts.Pages;

/// <summary>Keeps the browser from showing the page that it has stored for a mount's address, without asking the app.</summary>
internal static class BrowserCache
{
    private const string NoAddress = "safetest:none";

    public static async Task<IResponse?> BypassAsync(IPage page, Func<Task<IResponse?>> load)
    {
        var isUnused = page.Url == "about:blank" && page.Context.Pages.Count == 1;
        if (isUnused)
        {
            return await load().ConfigureAwait(false);
        }

        // Playwright turns the cache off while a page has any route.
        await page.RouteAsync(NoAddress, route => route.FallbackAsync()).ConfigureAwait(false);
        try
        {
            return await load().ConfigureAwait(false);
        }
        finally
        {
            await page.UnrouteAsync(NoAddress).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
