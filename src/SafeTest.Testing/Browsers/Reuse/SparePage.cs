using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Reuse;

/// <summary>
/// A new context with a blank page, opened while an earlier test runs, since starting a renderer process takes as long as
/// loading the app. Its user agent is fixed by then, so it names a scope of the page's own, which one test will be given.
/// </summary>
internal sealed record SparePage(PageScope Scope, WatchedContext Watched, IPage Page)
{
    /// <returns>Null if it cannot be opened. The test then opens its own page, and meets the cause there.</returns>
    public static async Task<SparePage?> OpenAsync(ContextRecipe recipe)
    {
        var scope = new PageScope(TestScope.Create(_ => { }));
        try
        {
            var watched = await recipe.OpenAsync(scope.Own, Scripts.BeforeEachPage);
            return new(scope, watched, await watched.Context.NewPageAsync());
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException)
        {
            scope.Own.End();
            return null;
        }
    }

    public async Task DiscardAsync()
    {
        await Watched.CloseAsync("No test needs the page.").ConfigureAwait(false);
        Scope.Own.End();
    }
}
