using SafeTest.Browsers.Contexts;
using SafeTest.Core;

namespace SafeTest.Browsers.Reuse;

/// <summary>One run's reused pages that no test has just now.</summary>
internal sealed class PagePool
{
    private const int MostForEachWorker = 3;

    private readonly List<ReusedPage> idle = [];
    private int taken;
    private int workers;

    /// <summary>Takes the page that was used last among those that suit a test. Each call is followed by a <see cref="Return"/>.</summary>
    /// <param name="recipe">How the test's context is made.</param>
    /// <param name="wish">What the test is about to mount, where that is known.</param>
    public ReusedPage? Take(ContextRecipe recipe, MountWish? wish)
    {
        lock (idle)
        {
            taken++;
            workers = Math.Max(workers, taken);
            var key = recipe.Key;
            _ = DropAsync(page => page.Spoiled is not null);
            var found = idle.FindLast(page => page.Recipe.Key.Equals(key) && (wish is null || page.Shell?.Fits(wish) != false));
            idle.RemoveAll(page => page == found);
            return found;
        }
    }

    /// <param name="page">Null if the test's page is not fit for another.</param>
    public void Return(ReusedPage? page)
    {
        lock (idle)
        {
            taken--;
            if (page is null)
            {
                return;
            }

            idle.Add(page);
            if (idle.Count > workers * MostForEachWorker)
            {
                var oldest = idle[0];
                _ = DropAsync(each => each == oldest);
            }
        }
    }

    public Task CloseAllAsync()
    {
        lock (idle)
        {
            return DropAsync(_ => true);
        }
    }

    private Task DropAsync(Predicate<ReusedPage> match)
    {
        var dropped = idle.FindAll(match);
        idle.RemoveAll(dropped.Contains);
        return Task.WhenAll([.. dropped.Select(page => Detached.Run(() => page.CloseAsync("No test needs the page.")))]);
    }
}
