using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Core;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Reuse;

/// <summary>
/// A new context with a blank page, opened while an earlier test runs, since starting a renderer process takes
/// as long as loading the app. Its user agent is fixed by then, so it names a pageScope that one test will take.
/// </summary>
internal sealed record SparePage(PageScope PageScope, WatchedContext Watched, IPage Page)
{
    private static readonly int Most = Math.Max(4, Environment.ProcessorCount);
    private static readonly List<(object Key, Task<SparePage?> Opening)> Spares = [];
    private static readonly List<object> RecentKeys = [];

    /// <summary>Gives a spare if there is one. Options that have come up before will again, so another is opened for them.</summary>
    public static async Task<SparePage?> TakeAsync(ContextRecipe recipe)
    {
        Task<SparePage?>? found;
        lock (Spares)
        {
            found = Remove(Spares.FindIndex(spare => spare.Key.Equals(recipe.Key)));
            if (RecentKeys.Remove(recipe.Key))
            {
                Spares.Add((recipe.Key, Detached.Run(() => OpenAsync(recipe))));
            }

            RecentKeys.Insert(0, recipe.Key);
            RecentKeys.RemoveRange(Math.Min(Most, RecentKeys.Count), Math.Max(0, RecentKeys.Count - Most));
            if (Remove(Spares.Count > Most ? 0 : -1) is { } oldest)
            {
                _ = Detached.Run(async () => await DiscardAsync(await oldest));
            }
        }

        var taken = found is null ? null : await found.ConfigureAwait(false);
        if (taken is { Page.IsClosed: true })
        {
            await DiscardAsync(taken).ConfigureAwait(false);
            return null;
        }

        return taken;
    }

    private static Task<SparePage?>? Remove(int index)
    {
        if (index < 0)
        {
            return null;
        }

        var opening = Spares[index].Opening;
        Spares.RemoveAt(index);
        return opening;
    }

    private static async Task<SparePage?> OpenAsync(ContextRecipe recipe)
    {
        var pageScope = new PageScope(TestScope.Create(_ => { }));
        try
        {
            var watched = await recipe.OpenAsync(pageScope.Own, Scripts.BeforeEachPage);
            return new(pageScope, watched, await watched.Context.NewPageAsync());
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException)
        {
            // The test opens its own, and meets the cause there.
            pageScope.Own.End();
            return null;
        }
    }

    private static async Task DiscardAsync(SparePage? spare)
    {
        if (spare is not null)
        {
            await spare.Watched.CloseAsync("No test needs the page.").ConfigureAwait(false);
            spare.PageScope.Own.End();
        }
    }
}
