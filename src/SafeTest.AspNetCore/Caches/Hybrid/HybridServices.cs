using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Caches.Distributed;

namespace SafeTest.AspNetCore.Caches.Hybrid;

/// <summary>The services that a hybrid cache is built from. A test's cache gets new, empty levels in place of the app's.</summary>
internal sealed class HybridServices(IServiceProvider app, bool isForTest) : IKeyedServiceProvider
{
    public object? GetService(Type serviceType) => Choose(serviceType, app.GetService(serviceType));

    public object? GetKeyedService(Type serviceType, object? serviceKey) =>
        Choose(serviceType, app.GetKeyedService(serviceType, serviceKey));

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) =>
        Choose(serviceType, app.GetRequiredKeyedService(serviceType, serviceKey))!;

    private object? Choose(Type type, object? service)
    {
        if (type == typeof(IMemoryCache) && isForTest)
        {
            return new MemoryCache(new MemoryCacheOptions());
        }

        if (type != typeof(IDistributedCache) || service is null)
        {
            return service;
        }

        // A hybrid cache skips a second level that is also in memory. It checks for the exact type, which our wrapper has changed.
        if (service is MemoryDistributedCache)
        {
            return null;
        }

        return isForTest ? new LayeredDistributedCache.InProcess() : service;
    }
}
