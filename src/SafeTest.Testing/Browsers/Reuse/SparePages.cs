using SafeTest.Browsers.Contexts;
using SafeTest.Core;

namespace SafeTest.Browsers.Reuse;

/// <summary>One run's spare pages. Options that have come up twice will again, so a page is opened ahead for them.</summary>
internal sealed class SparePages
{
    private static readonly int Most = Math.Max(4, Environment.ProcessorCount);

    private readonly List<(object Key, Task<SparePage?> Opening)> spares = [];
    private readonly List<object> recentKeys = [];

    /// <returns>Null if there is no spare for this recipe.</returns>
    public async Task<SparePage?> TakeAsync(ContextRecipe recipe)
    {
        var spare = await TakeAndRefill(recipe).ConfigureAwait(false);
        if (spare is { Page.IsClosed: true })
        {
            await spare.DiscardAsync().ConfigureAwait(false);
            return null;
        }

        return spare;
    }

    private static async Task DiscardAsync(Task<SparePage?> opening)
    {
        if (await opening is { } spare)
        {
            await spare.DiscardAsync();
        }
    }

    private Task<SparePage?> TakeAndRefill(ContextRecipe recipe)
    {
        var key = recipe.Key;
        lock (spares)
        {
            var index = spares.FindIndex(spare => spare.Key.Equals(key));
            var found = index < 0 ? Task.FromResult<SparePage?>(null) : RemoveAt(index);
            if (NoteUse(key))
            {
                spares.Add((key, Detached.Run(() => SparePage.OpenAsync(recipe))));
            }

            if (spares.Count > Most)
            {
                var oldest = RemoveAt(0);
                _ = Detached.Run(() => DiscardAsync(oldest));
            }

            return found;
        }
    }

    /// <returns>Whether the key had been used recently.</returns>
    private bool NoteUse(object key)
    {
        var isRecent = recentKeys.Remove(key);
        recentKeys.Insert(0, key);
        if (recentKeys.Count > Most)
        {
            recentKeys.RemoveAt(Most);
        }

        return isRecent;
    }

    private Task<SparePage?> RemoveAt(int index)
    {
        var opening = spares[index].Opening;
        spares.RemoveAt(index);
        return opening;
    }
}
