using Microsoft.Extensions.Caching.Memory;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Memory;

/// <summary>
/// A <see cref="LayeredMemoryCache"/> that is also a <see cref="MemoryCache"/>, since apps cast their cache to clear it or list its keys.
/// </summary>
internal sealed class CastableMemoryCache : MemoryCache, IMemoryCache, IMemoryCacheCalls
{
    private readonly LayeredMemoryCache layered;

    public CastableMemoryCache(MemoryCache original)
        : base(new MemoryCacheOptions())
    {
        CacheInternals.CopyState(original, this);
        layered = new LayeredMemoryCache(new Store(this));
    }

    int IMemoryCacheCalls.Count => VisibleKeys().Count;

    IEnumerable<object> IMemoryCacheCalls.Keys => VisibleKeys();

    bool IMemoryCache.TryGetValue(object key, out object? value) => layered.TryGetValue(key, out value);

    ICacheEntry IMemoryCache.CreateEntry(object key) => layered.CreateEntry(key);

    void IMemoryCache.Remove(object key) => layered.Remove(key);

    object IMemoryCacheCalls.CreateEntry(object key) => layered.CreateEntry(key);

    bool IMemoryCacheCalls.TryGetValue(object key, out object? result) => layered.TryGetValue(key, out result);

    bool IMemoryCacheCalls.TryGetValue(ReadOnlySpan<char> key, out object? value) => layered.TryGetValue(key.ToString(), out value);

    bool IMemoryCacheCalls.TryGetValue<TItem>(ReadOnlySpan<char> key, out TItem? value)
        where TItem : default => layered.TryGetValue<TItem>(key.ToString(), out value);

    void IMemoryCacheCalls.Remove(object key) => layered.Remove(key);

    void IMemoryCacheCalls.Clear() => ClearOwnOrShared(Clear);

    void IMemoryCacheCalls.Compact(double percentage)
    {
        // A full compaction is a way to clear a cache. A partial compaction by a test removes nothing.
        if (percentage >= 1 || CacheCallers.IsolatedTest is null)
        {
            ClearOwnOrShared(() => Compact(percentage));
        }
    }

    private void ClearOwnOrShared(Action clearShared)
    {
        if (layered.Layers.ForClearing() is [OwnMemoryEntries own])
        {
            own.Clear();
        }
        else
        {
            clearShared();
        }
    }

    private List<object> VisibleKeys()
    {
        var layers = layered.Layers;
        var stored = Keys.ToHashSet();
        var keys = stored.Where(key => !OwnMemoryEntries.IsStoredKey(key) && layers.ForReading(key) == layers.Shared).ToList();
        if (layers.Own is OwnMemoryEntries own)
        {
            keys.AddRange(own.WrittenKeys.Where(key => layers.ForReading(key) == own && stored.Contains(own.StoredKeyOf(key))));
        }

        return keys;
    }

    /// <summary>The entries as they are stored. Calling the cache through its interface would lead back to the layers.</summary>
    private sealed class Store(MemoryCache cache) : IMemoryCache
    {
        public bool TryGetValue(object key, out object? value) => cache.TryGetValue(key, out value);

        public ICacheEntry CreateEntry(object key) => cache.CreateEntry(key);

        public void Remove(object key) => cache.Remove(key);

        public void Dispose() => cache.Dispose();
    }
}
