using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Options;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Distributed;

/// <summary>An <see cref="IDistributedCache"/> in which each test has its own entries. They stay in this process, so a test leaves nothing in the real store.</summary>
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

    public Task RemoveAsync(string key, CancellationToken token = default) => Task.WhenAll(layers.ForRemoving(key).Select(cache => cache.RemoveAsync(key, token)));

    public void Dispose() => (shared as IDisposable)?.Dispose();

    private IDistributedCache ForWriting(string key)
    {
        // A person's session, whose key is a GUID, must outlast the step into a deep link.
        var isBystandersSession = CacheCallers.Current == CacheCaller.Bystander && Guid.TryParseExact(key, "D", out _);
        return isBystandersSession ? shared : layers.ForWriting(key, []);
    }

    /// <summary>An empty cache in memory. It is a type of its own because <c>HybridCache</c> passes over a plain <see cref="MemoryDistributedCache"/>.</summary>
    internal class InProcess() : MemoryDistributedCache(Options.Create(new MemoryDistributedCacheOptions { SizeLimit = null }));
}
