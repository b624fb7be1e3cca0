using SafeTest.Browsers.Contexts;
using SafeTest.Core;

namespace SafeTest.Browsers.Reuse;

/// <summary>The running pages that no test has just now.</summary>
internal static class PagePool
{
    private const int MostForEachWorker = 3;

    private static readonly List<ReusedPage> Idle = [];
    private static int taken;
    private static int workers;

    /// <summary>Takes the page that was used last among those that suit a test. Each call is followed by one of <see cref="Return"/>.</summary>
    /// <param name="recipe">How the test's context is made.</param>
    /// <param name="wish">What it is about to mount, where that is known.</param>
    public static ReusedPage? Take(ContextRecipe recipe, MountWish? wish)
    {
        lock (Idle)
        {
            workers = Math.Max(workers, ++taken);
            _ = DropAsync(page => page.Spoiled is not null);
            var found = Idle.FindLast(page => page.Recipe.Key == recipe.Key && (wish is null || page.Shell?.Fits(wish) != false));
            Idle.RemoveAll(page => page == found);
            return found;
        }
    }

    /// <param name="page">Null if the test's page is not fit for another.</param>
    public static void Return(ReusedPage? page)
    {
        lock (Idle)
        {
            taken--;
            if (page is not null)
            {
                Idle.Add(page);
                var oldest = Idle.Count > workers * MostForEachWorker ? Idle[0] : null;
                _ = DropAsync(each => each == oldest);
            }
        }
    }

    public static Task CloseAllAsync()
    {
        lock (Idle)
        {
            return DropAsync(_ => true);
        }
    }

    private static Task DropAsync(Predicate<ReusedPage> match)
    {
        var dropped = Idle.FindAll(match);
        Idle.RemoveAll(dropped.Contains);
        return Task.WhenAll([.. dropped.Select(page => Detached.Run(() => page.CloseAsync("No test needs the page.")))]);
    }
}
