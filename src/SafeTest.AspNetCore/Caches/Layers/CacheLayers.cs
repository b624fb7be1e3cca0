using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Layers;

/// <summary>
/// Lays a cache for each test over one of the app's, and says which of the two a call goes to.
/// A test writes to its own. It reads an entry of the app's until it changes that key, and again once the app has.
/// </summary>
/// <param name="shared">The app's cache.</param>
/// <param name="createOwn">Makes an empty cache for a test.</param>
/// <param name="readsUnseenEntries">Whether tests read the entries that got into the app's cache without passing through here.</param>
internal sealed class CacheLayers<TCache>(TCache shared, Func<TestScope, TCache> createOwn, bool readsUnseenEntries)
    where TCache : class
{
    private readonly ConditionalWeakTable<TestScope, Layer> layers = [];
    private readonly ConcurrentDictionary<object, SharedEntry> sharedEntries = new();
    private readonly SharedEntry unseen = new(readsUnseenEntries, Tags: null, WrittenAt: 0);

    // Orders the app's writes and the tests' changes.
    private long clock;

    public TCache Shared => shared;

    /// <summary>The current test's own cache. Null for a caller that uses the app's.</summary>
    public TCache? Own => Current?.Cache;

    private Layer? Current => CacheCallers.IsolatedTest is { } test ? layers.GetValue(test, NewLayer) : null;

    public TCache ForReading(object key) => Current is { } layer && !layer.CanRead(key, sharedEntries.GetValueOrDefault(key, unseen)) ? layer.Cache : shared;

    /// <param name="key">The entry's key.</param>
    /// <param name="tags">Null where they cannot be known. Then the removal of any tag hides the entry.</param>
    public TCache ForWriting(object key, IEnumerable<string>? tags)
    {
        if (Current is { } layer)
        {
            layer.ChangedKeys[key] = Tick();
            return layer.Cache;
        }

        var caller = CacheCallers.Current;
        Note(key, new SharedEntry(caller != CacheCaller.Bystander, tags?.ToArray(), caller == CacheCaller.App ? Tick() : 0));
        return shared;
    }

    /// <summary>For a caller of the app's cache that writes only on a miss: what to call then. Such a write replaces no test's own entry.</summary>
    public Action OnFilling(object key, IEnumerable<string>? tags)
    {
        var isReadable = CacheCallers.Current != CacheCaller.Bystander;
        return () => Note(key, new SharedEntry(isReadable, tags?.ToArray(), WrittenAt: 0));
    }

    public IReadOnlyList<TCache> ForRemoving(object key) => Reached(layer => layer.ChangedKeys[key] = Tick());

    public IReadOnlyList<TCache> ForRemovingTags(IEnumerable<string> tags) => Reached(layer =>
    {
        foreach (var tag in tags)
        {
            layer.RemovedTags[tag] = Tick();
        }
    });

    public IReadOnlyList<TCache> ForClearing() => Reached(layer => layer.ClearedAt = Tick());

    private IReadOnlyList<TCache> Reached(Action<Layer> hideShared)
    {
        if (Current is { } layer)
        {
            hideShared(layer);
            return [layer.Cache];
        }

        return CacheCallers.Current == CacheCaller.App ? [.. layers.Select(each => each.Value.Cache), shared] : [shared];
    }

    private void Note(object key, SharedEntry entry)
    {
        // An app that people browse all day should not fill its memory with keys that say nothing.
        if (!entry.IsReadable && !unseen.IsReadable)
        {
            sharedEntries.TryRemove(key, out _);
        }
        else
        {
            sharedEntries[key] = entry;
        }
    }

    private long Tick() => Interlocked.Increment(ref clock);

    private Layer NewLayer(TestScope test)
    {
        if (!test.HasEnded)
        {
            test.OnEnd(() => layers.Remove(test));
        }

        return new Layer(() => createOwn(test));
    }

    private sealed record SharedEntry(bool IsReadable, string[]? Tags, long WrittenAt);

    private sealed class Layer(Func<TCache> create)
    {
        private readonly Lazy<TCache> cache = new(create);

        public TCache Cache => cache.Value;

        public ConcurrentDictionary<object, long> ChangedKeys { get; } = new();

        public ConcurrentDictionary<string, long> RemovedTags { get; } = new();

        public long ClearedAt { get; set; }

        public bool CanRead(object key, SharedEntry entry)
        {
            IEnumerable<long> tagChanges = entry.Tags?.Select(tag => RemovedTags.GetValueOrDefault(tag)) ?? RemovedTags.Values;
            var lastChange = tagChanges.Append(ClearedAt).Append(ChangedKeys.GetValueOrDefault(key)).Max();
            return entry.IsReadable && lastChange <= entry.WrittenAt;
        }
    }
}
