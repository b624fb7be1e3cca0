using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.TagHelpers.Cache;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Hybrid;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Caches.Distributed;
using SafeTest.AspNetCore.Caches.Hybrid;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.AspNetCore.Caches.Memory;
using SafeTest.AspNetCore.Caches.Responses;
using SafeTest.Blazor.Services;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches;

/// <summary>Gives each test its own entries in every cache of the app.</summary>
internal static class AppCaches
{
    // By name, since FusionCache's types cannot be referenced.
    private static readonly Dictionary<string, Func<object, IServiceProvider, object>> Wrappers = new()
    {
        [typeof(IMemoryCache).FullName!] = (cache, _) => LayeredMemoryCache.Wrap((IMemoryCache)cache),
        [typeof(IDistributedCache).FullName!] = (cache, _) => LayeredDistributedCache.Wrap((IDistributedCache)cache),
        [typeof(HybridCache).FullName!] = (cache, services) => LayeredHybridCache.Wrap((HybridCache)cache, services),
        [typeof(IOutputCacheStore).FullName!] = (store, _) => LayeredOutputCacheStore.Wrap((IOutputCacheStore)store),
        [typeof(IDistributedCacheTagHelperService).FullName!] = WrapTagHelperService,
        [typeof(CacheTagHelperMemoryCacheFactory).FullName!] = (factory, _) => WrapTagHelperFactory(factory),
        [LayeredFusionCache.Interface] = (cache, _) => LayeredFusionCache.Wrap(cache),
        [LayeredFusionCache.ProviderInterface] = (provider, _) => LayeredFusionCache.WrapProvider(provider),
    };

    private static readonly Dictionary<string, Func<object, IServiceProvider, object>> WrappersWhenShared = new()
    {
        [typeof(HybridCache).FullName!] = (cache, _) => LayeredHybridCache.WrapShared((HybridCache)cache),
    };

    /// <summary>Set before an app starts for tests that all share their entries. Its caches then keep their own types.</summary>
    public static bool AreShared { get; set; }

    /// <summary>Must run before the app's code, which may create a cache in a static field.</summary>
    public static void WatchNewCaches() =>
        NewMemoryCaches.Wrapper = cache => AreShared ? cache : LayeredMemoryCache.Wrap((IMemoryCache)cache);

    public static void AddTo(IServiceCollection services)
    {
        var wrappers = AreShared ? WrappersWhenShared : Wrappers;
        for (var i = 0; i < services.Count; i++)
        {
            if (wrappers.TryGetValue(services[i].ServiceType.FullName ?? "", out var wrap))
            {
                services[i] = Wrapped(services[i], wrap);
            }
        }

        if (!AreShared)
        {
            services.AddSingleton<IStartupFilter, CacheRequests>();
            services.PostConfigure<OutputCacheOptions>(options => options.AddBasePolicy(new VaryByTestPolicy()));
        }
    }

    private static ServiceDescriptor Wrapped(ServiceDescriptor original, Func<object, IServiceProvider, object> wrap)
    {
        return new ServiceDescriptor(original.ServiceType, original.ServiceKey, Create, original.Lifetime);

        object Create(IServiceProvider provider, object? key)
        {
            var cache = ServiceActivator.Create(original, new ServiceId(original.ServiceType, key), provider);
            return wrap(cache, provider);
        }
    }

    private static object WrapTagHelperService(object service, IServiceProvider services) =>
        service is DistributedCacheTagHelperService builtIn ? new PerTestTagHelperService(builtIn, services) : service;

    private static object WrapTagHelperFactory(object factory)
    {
        CacheInternals.WrapTagHelperCache(factory, cache => new RenderedOutputCache(cache));
        return factory;
    }
}
