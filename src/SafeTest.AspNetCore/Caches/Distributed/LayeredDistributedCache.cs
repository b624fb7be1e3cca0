using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Options;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Distributed;

/// <summary>
/// An <see cref="IDistributedCache"/> in which each test has its own entries.
/// They stay in this process, so a test leaves nothing in the real store.
/// </summary>
internal sealed class LayeredDistributedCache(IDistributedCache shared) : IDistributedCache, IDisposable
{
    private readonly CacheLayers<IDistributedCache> layers = new(shared, _ => new InProcess(), readsUnseenEntries: true);

    public static IDistributedCache Wrap(IDistributedCache cache) => cache switch
    {
        LayeredDistributedCache or CastableDistributedCache => cache,
        MemoryDistributedCache => new CastableDistributedCache(new LayeredDistributedCache(cache)),
        _ => new LayeredDistributedCache(cache),
    };

    public byte[]? Get(string key) => layers.ForReading(key).Get(key);

    public Task<byte[]?> GetAsync(string key, CancellationToken token = default) => layers.ForReading(key).GetAsync(key, token);

    public void Refresh(string key) => layers.ForReading(key).Refresh(key);

    public Task RefreshAsync(string key, CancellationToken token = default) => layers.ForReading(key).RefreshAsync(key, token);

    public void Set(string key, byte[] value, DistributedCacheEntryOptions options) => ForWriting(key).Set(key, value, options);

    public Task SetAsync(string key, byte[] value, DistributedCacheEntryOptions options, CancellationToken token = default) =>
        ForWriting(key).SetAsync(key, value, options, token);

    public void Remove(string key)
    {
        foreach (var cache in layers.ForRemoving(key))
        {
            cache.Remove(key);
        }
    }

    public Task RemoveAsync(string key, CancellationToken token = default)
    {
        var removals = layers.ForRemoving(key).Select(cache => cache.RemoveAsync(key, token));
        return Task.WhenAll(removals);
    }

    public void Dispose() => (shared as IDisposable)?.Dispose();

    private IDistributedCache ForWriting(string key)
    {
        // A person keeps their ASP.NET Core session, whose key is a GUID, when they open a deep link.
        var isUserSession = CacheCallers.Current == CacheCaller.OutsideUser && Guid.TryParseExact(key, "D", out _);
        return isUserSession ? shared : layers.ForWriting(key, []);
    }

    /// <summary>
    /// An empty cache in memory. It is a subclass because <c>HybridCache</c> skips a plain <see cref="MemoryDistributedCache"/>.
    /// </summary>
    internal class InProcess() : MemoryDistributedCache(Options.Create(new MemoryDistributedCacheOptions { SizeLimit = null }));
}
