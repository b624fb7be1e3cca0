using Microsoft.Extensions.Caching.Memory;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.AspNetCore.Caches.Memory;

namespace SafeTest.AspNetCore.Caches.Responses;

/// <summary>
/// A memory cache of responses or markup. A test reads only its own entries,
/// since a page that was cached during a sign-in would hide the test's overrides.
/// </summary>
internal sealed class RenderedOutputCache(IMemoryCache shared) : IMemoryCache
{
    private readonly CacheLayers<IMemoryCache> layers =
        new(shared, test => OwnMemoryEntries.Create(shared, test), readsUnseenEntries: false);

    private IMemoryCache Current => layers.Own ?? shared;

    public bool TryGetValue(object key, out object? value) => Current.TryGetValue(key, out value);

    public ICacheEntry CreateEntry(object key) => Current.CreateEntry(key);

    public void Remove(object key) => Current.Remove(key);

    public void Dispose() => shared.Dispose();
}
