using Microsoft.Playwright;
using SafeTest.Blazor.Staging;
using SafeTest.Mounts.Mvc;
using SafeTest.Runtime;

namespace SafeTest.Mounts.Pages;

/// <summary>Keeps the browser from showing the page that it has stored for a mount's address, without asking the app.</summary>
internal static class BrowserCache
{
    private const string NoAddress = "safetest:none";

    public static async Task<IResponse?> BypassForMountAsync(TestScope test, IPage page, Func<Task<IResponse?>> load)
    {
        var isMount = test.Feature<StagePlan>() is not { Mount: null, Wrapper: null } || test.Feature<ViewPlan>().Mount is not null;
        var isUnused = page.Url == "about:blank" && page.Context.Pages.Count == 1;
        if (!isMount || isUnused)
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
