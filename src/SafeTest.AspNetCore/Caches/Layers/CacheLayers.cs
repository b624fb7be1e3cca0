using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Layers;

/// <summary>
/// Puts a cache for each test in front of one of the app's caches, and decides which of the two a call goes to.
/// A test writes to its own cache. It reads the app's entry until the test changes that key, and again after the app rewrites it.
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

    public TCache ForReading(object key)
    {
        if (Current is not { } layer)
        {
            return shared;
        }

        var entry = sharedEntries.GetValueOrDefault(key, unseen);
        return layer.CanRead(key, entry) ? shared : layer.Cache;
    }

    /// <param name="key">The entry's key.</param>
    /// <param name="tags">The entry's tags, or null if they are unknown. With null, the removal of any tag hides the entry.</param>
    public TCache ForWriting(object key, IEnumerable<string>? tags)
    {
        if (Current is { } layer)
        {
            layer.ChangedKeys[key] = Tick();
            return layer.Cache;
        }

        var caller = CacheCallers.Current;
        var isReadable = caller != CacheCaller.OutsideUser;
        var knownTags = tags?.ToArray();
        var writtenAt = caller == CacheCaller.App ? Tick() : 0;
        Record(key, new SharedEntry(isReadable, knownTags, writtenAt));
        return shared;
    }

    /// <summary>
    /// Returns the action to call when a miss fills an entry of the app's cache. Such a write does not replace a test's own entry.
    /// </summary>
    public Action OnFilling(object key, IEnumerable<string>? tags)
    {
        var isReadable = CacheCallers.Current != CacheCaller.OutsideUser;
        return () => Record(key, new SharedEntry(isReadable, tags?.ToArray(), WrittenAt: 0));
    }

    public IReadOnlyList<TCache> ForRemoving(object key) => RemovalTargets(layer => layer.ChangedKeys[key] = Tick());

    public IReadOnlyList<TCache> ForRemovingTags(IEnumerable<string> tags) => RemovalTargets(layer =>
    {
        foreach (var tag in tags)
        {
            layer.RemovedTags[tag] = Tick();
        }
    });

    public IReadOnlyList<TCache> ForClearing() => RemovalTargets(layer => layer.ClearedAt = Tick());

    /// <summary>The caches that a removal goes to. A test cannot remove the app's entries, so it hides them from itself.</summary>
    private IReadOnlyList<TCache> RemovalTargets(Action<Layer> hideShared)
    {
        if (Current is { } layer)
        {
            hideShared(layer);
            return [layer.Cache];
        }

        if (CacheCallers.Current == CacheCaller.App)
        {
            return [.. layers.Select(each => each.Value.Cache), shared];
        }

        return [shared];
    }

    private void Record(object key, SharedEntry entry)
    {
        // An unreadable entry needs no record where that is the default. An app that people browse all day would fill up with them.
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
