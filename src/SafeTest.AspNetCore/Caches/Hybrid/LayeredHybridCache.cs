using Microsoft.Extensions.Caching.Hybrid;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Hybrid;

/// <summary>
/// A <see cref="HybridCache"/> in which each test has a whole cache of its own,
/// so that no test waits for another test's factory or gets its result.
/// </summary>
internal sealed class LayeredHybridCache(CacheLayers<HybridCache> layers) : HybridCache
{
    private const string EveryTag = "*";
    private const HybridCacheEntryFlags NoReads =
        HybridCacheEntryFlags.DisableLocalCacheRead | HybridCacheEntryFlags.DisableDistributedCacheRead;

    private static readonly HybridCacheEntryOptions ReadOnly = new()
    {
        Flags = HybridCacheEntryFlags.DisableLocalCacheWrite | HybridCacheEntryFlags.DisableDistributedCacheWrite,
    };

    /// <summary>
    /// Wraps the default implementation and FusionCache's. Any other stays as it is,
    /// and keeps tests apart only if it stores its entries in the app's other caches.
    /// </summary>
    public static HybridCache Wrap(HybridCache cache, IServiceProvider services)
    {
        if (cache.GetType().FullName != CacheInternals.DefaultHybridCache)
        {
            return LayeredFusionCache.WrapAdapter(cache);
        }

        var shared = Create(isForTest: false);
        var layers = new CacheLayers<HybridCache>(shared, _ => Create(isForTest: true), readsUnseenEntries: false);
        return new LayeredHybridCache(layers);

        HybridCache Create(bool isForTest)
        {
            var options = CacheInternals.OptionsOf(cache);
            return (HybridCache)Activator.CreateInstance(cache.GetType(), options, new HybridServices(services, isForTest))!;
        }
    }

    /// <summary>For tests that share all entries. A factory still has to run as the test that asked.</summary>
    public static HybridCache WrapShared(HybridCache cache)
    {
        if (cache.GetType().FullName != CacheInternals.DefaultHybridCache)
        {
            return cache;
        }

        return new LayeredHybridCache(new CacheLayers<HybridCache>(cache, _ => cache, readsUnseenEntries: true));
    }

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

        var skipsCache = options?.Flags?.HasFlag(NoReads) == true;
        if (skipsCache || layers.ForReading(key) == own)
        {
            return FromOwnAsync();
        }

        return ReadSharedAsync(key, FromOwnAsync, cancellationToken);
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
        var caches = tag == EveryTag ? layers.ForClearing() : layers.ForRemovingTags([tag ?? ""]);
        foreach (var cache in caches)
        {
            await cache.RemoveByTagAsync(tag!, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Detects a miss with a factory that throws. A hybrid cache cannot be asked whether it has a key,
    /// and a default result may be a cached value.
    /// </summary>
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
