using Microsoft.Extensions.Caching.Distributed;

namespace SafeTest.AspNetCore.Caches.Distributed;

/// <summary>
/// A <see cref="LayeredDistributedCache"/> that is also a <see cref="MemoryDistributedCache"/>,
/// since libraries check for that type in order to skip the cache.
/// </summary>
internal sealed class CastableDistributedCache(IDistributedCache layered) : LayeredDistributedCache.InProcess, IDistributedCache
{
    byte[]? IDistributedCache.Get(string key) => layered.Get(key);

    Task<byte[]?> IDistributedCache.GetAsync(string key, CancellationToken token) => layered.GetAsync(key, token);

    void IDistributedCache.Refresh(string key) => layered.Refresh(key);

    Task IDistributedCache.RefreshAsync(string key, CancellationToken token) => layered.RefreshAsync(key, token);

    void IDistributedCache.Set(string key, byte[] value, DistributedCacheEntryOptions options) => layered.Set(key, value, options);

    Task IDistributedCache.SetAsync(string key, byte[] value, DistributedCacheEntryOptions options, CancellationToken token) =>
        layered.SetAsync(key, value, options, token);

    void IDistributedCache.Remove(string key) => layered.Remove(key);

    Task IDistributedCache.RemoveAsync(string key, CancellationToken token) => layered.RemoveAsync(key, token);
}
