using Microsoft.Extensions.Caching.Hybrid;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Hybrid;

/// <summary>A <see cref="HybridCache"/> in which each test has a whole cache of its own, so that no test waits for another's factory, or gets its result.</summary>
internal sealed class LayeredHybridCache(CacheLayers<HybridCache> layers) : HybridCache
{
    private const string EveryTag = "*";

    private static readonly HybridCacheEntryOptions ReadOnly = new()
    {
        Flags = HybridCacheEntryFlags.DisableLocalCacheWrite | HybridCacheEntryFlags.DisableDistributedCacheWrite,
    };

    /// <summary>Leaves another implementation as it is. It has layers if it keeps its entries in the app's other caches.</summary>
    public static HybridCache Wrap(HybridCache cache, IServiceProvider services)
    {
        if (cache.GetType().FullName != CacheInternals.DefaultHybridCache)
        {
            return LayeredFusionCache.WrapAdapter(cache);
        }

        HybridCache Create(HybridServices over) => (HybridCache)Activator.CreateInstance(cache.GetType(), CacheInternals.OptionsOf(cache), over)!;

        var shared = Create(new HybridServices(services, isForTest: false));
        return new LayeredHybridCache(new(shared, _ => Create(new HybridServices(services, isForTest: true)), readsUnseenEntries: false));
    }

    /// <summary>For tests that share all entries. A factory still has to run as the test that asked.</summary>
    public static HybridCache WrapShared(HybridCache cache) =>
        cache.GetType().FullName == CacheInternals.DefaultHybridCache ? new LayeredHybridCache(new(cache, _ => cache, readsUnseenEntries: true)) : cache;

    public override ValueTask<T> GetOrCreateAsync<TState, T>(
        string key,
        TState state,
        Func<TState, CancellationToken, ValueTask<T>> factory,
        HybridCacheEntryOptions? options = null,
        IEnumerable<string>? tags = null,
        CancellationToken cancellationToken = default)
    {
        key ??= "";
        if (layers.Own is not { } own)
        {
            var filling = CacheFactory.AsCaller(factory, layers.OnFilling(key, tags ?? []));
            return layers.Shared.GetOrCreateAsync(key, state, filling, options, tags, cancellationToken);
        }

        var asTest = CacheFactory.AsCaller(factory, onRun: null);
        ValueTask<T> FromOwnAsync() => layers.ForWriting(key, tags).GetOrCreateAsync(key, state, asTest, options, tags, cancellationToken);

        var skipsCache = options?.Flags?.HasFlag(HybridCacheEntryFlags.DisableLocalCacheRead | HybridCacheEntryFlags.DisableDistributedCacheRead) == true;
        return skipsCache || layers.ForReading(key) == own ? FromOwnAsync() : ReadSharedAsync(key, FromOwnAsync, cancellationToken);
    }

    public override ValueTask SetAsync<T>(
        string key,
        T value,
        HybridCacheEntryOptions? options = null,
        IEnumerable<string>? tags = null,
        CancellationToken cancellationToken = default) =>
        layers.ForWriting(key, tags ?? []).SetAsync(key, value, options, tags, cancellationToken);

    public override async ValueTask RemoveAsync(string key, CancellationToken cancellationToken = default)
    {
        foreach (var cache in layers.ForRemoving(key))
        {
            await cache.RemoveAsync(key, cancellationToken).ConfigureAwait(false);
        }
    }

    public override async ValueTask RemoveByTagAsync(string tag, CancellationToken cancellationToken = default)
    {
        foreach (var cache in tag == EveryTag ? layers.ForClearing() : layers.ForRemovingTags([tag ?? ""]))
        {
            await cache.RemoveByTagAsync(tag!, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>A hybrid cache cannot be asked whether it has a key, and a default result may be a cached value. So the factory throws.</summary>
    private async ValueTask<T> ReadSharedAsync<T>(string key, Func<ValueTask<T>> onMiss, CancellationToken cancellationToken)
    {
        var test = TestScope.Current;
        try
        {
            return await layers.Shared
                .GetOrCreateAsync(key, _ => ValueTask.FromException<T>(new CacheMissException()), ReadOnly, null, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (CacheMissException)
        {
            using var entered = TestScope.Enter(test);
            return await onMiss().ConfigureAwait(false);
        }
    }

    private sealed class CacheMissException : Exception;
}
