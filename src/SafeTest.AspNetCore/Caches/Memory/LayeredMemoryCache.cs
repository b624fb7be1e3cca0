using Microsoft.Extensions.Caching.Memory;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Memory;

/// <summary>An <see cref="IMemoryCache"/> in which each test has its own entries.</summary>
internal sealed class LayeredMemoryCache(IMemoryCache shared) : IMemoryCache
{
    public CacheLayers<IMemoryCache> Layers { get; } = new(shared, test => OwnMemoryEntries.Create(shared, test), readsUnseenEntries: true);

    public static IMemoryCache Wrap(IMemoryCache cache) => cache switch
    {
        LayeredMemoryCache or CastableMemoryCache => cache,
        MemoryCache plain when plain.GetType() == typeof(MemoryCache) => new CastableMemoryCache(plain),
        _ => new LayeredMemoryCache(cache),
    };

    public bool TryGetValue(object key, out object? value)
    {
        ArgumentNullException.ThrowIfNull(key);
        return Layers.ForReading(key).TryGetValue(key, out value);
    }

    public ICacheEntry CreateEntry(object key)
    {
        ArgumentNullException.ThrowIfNull(key);
        var entry = (Layers.Own ?? shared).CreateEntry(key);
        return new DeferredEntry(entry, key, beforeStoring: () => Layers.ForWriting(key, []));
    }

    public void Remove(object key)
    {
        ArgumentNullException.ThrowIfNull(key);
        foreach (var cache in Layers.ForRemoving(key))
        {
            cache.Remove(key);
        }
    }

    public MemoryCacheStatistics? GetCurrentStatistics() => shared.GetCurrentStatistics();

    public void Dispose() => shared.Dispose();
}
