using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Hybrid;
using SafeTest.AspNetCore.Caches.Distributed;
using SafeTest.AspNetCore.Caches.Layers;
using SafeTest.Reflection;

namespace SafeTest.AspNetCore.Caches.Hybrid;

/// <summary>
/// An <c>IFusionCache</c> in which each test has a whole cache of its own.
/// It uses reflection, since SafeTest must not add a package to the app.
/// </summary>
internal sealed class LayeredFusionCache(object shared)
{
    public const string Interface = "ZiggyCreatures.Caching.Fusion.IFusionCache";
    public const string ProviderInterface = "ZiggyCreatures.Caching.Fusion.IFusionCacheProvider";

    private const string Implementation = "ZiggyCreatures.Caching.Fusion.FusionCache";
    private const string HybridAdapter = "ZiggyCreatures.Caching.Fusion.MicrosoftHybridCache.FusionHybridCache";

    // An app can get one cache in several ways: by its type, by a key, by its name and as a HybridCache.
    private static readonly ConditionalWeakTable<object, object> Wrappers = [];

    // An unseen entry in a second level may come from any earlier user. An unseen entry in memory was set while the cache was built.
    private readonly CacheLayers<object> layers = new(shared, _ => CreateOwn(shared), readsUnseenEntries: !HasSecondLevel(shared));

    public static object Wrap(object cache) => cache.GetType().FullName == Implementation ? Wrappers.GetValue(cache, NewWrapper) : cache;

    public static HybridCache WrapAdapter(HybridCache cache)
    {
        var type = cache.GetType();
        if (type.FullName != HybridAdapter)
        {
            return cache;
        }

        var inner = type.GetProperty("InnerFusionCache")!.GetValue(cache)!;
        return (HybridCache)Activator.CreateInstance(type, Wrap(inner))!;
    }

    /// <summary>Gives an <c>IFusionCacheProvider</c> whose named caches have layers.</summary>
    public static object WrapProvider(object provider)
    {
        var contract = provider.GetType().GetInterface(ProviderInterface)!;
        return Forwarder.Create(contract, (method, arguments) =>
        {
            var cache = new FusionCall(method, arguments).On(provider);
            return cache is null ? null : Wrap(cache);
        });
    }

    private static object NewWrapper(object cache)
    {
        var contract = cache.GetType().GetInterface(Interface)!;
        return Forwarder.Create(contract, new LayeredFusionCache(cache).Invoke);
    }

    private static bool HasSecondLevel(object cache) => (bool)cache.GetType().GetProperty("HasDistributedCache")!.GetValue(cache)!;

    private static object CreateOwn(object shared)
    {
        var type = shared.GetType();
        var constructor = type.GetConstructors().Single();
        var arguments = new object?[constructor.GetParameters().Length];
        arguments[0] = CacheInternals.OptionsOf(shared);
        var own = constructor.Invoke(arguments);
        if (CacheInternals.SerializerOfFusionCache(shared) is { } serializer)
        {
            type.GetMethod("SetupSerializer")!.Invoke(own, [serializer]);
        }

        if (HasSecondLevel(shared))
        {
            type.GetMethod("SetupDistributedCache", [typeof(IDistributedCache)])!.Invoke(own, [new LayeredDistributedCache.InProcess()]);
        }

        return own;
    }

    private object? Invoke(MethodInfo method, object?[] arguments)
    {
        var call = new FusionCall(method, arguments);
        return (call.Name, call.Key) switch
        {
            ("GetOrSet", { } key) => GetOrSet(call, key),
            ("GetOrDefault" or "TryGet", { } key) => call.On(layers.ForReading(key)),
            ("Set", { } key) => call.On(layers.ForWriting(key, call.Tags ?? [])),
            ("Remove" or "Expire", { } key) => call.OnEach(layers.ForRemoving(key)),
            ("RemoveByTag", _) => call.OnEach(layers.ForRemovingTags(call.Tags ?? [])),
            ("Clear", _) => call.OnEach(layers.ForClearing()),
            _ => call.On(layers.Shared),
        };
    }

    private object? GetOrSet(FusionCall call, string key)
    {
        if (layers.Own is not { } own)
        {
            call.RunFactoryAsCaller(layers.OnFilling(key, call.Tags));
            return call.On(layers.Shared);
        }

        // The app's cache is only read, since GetOrSet could refresh its entry with the test's factory.
        if (layers.ForReading(key) != own && call.TryAnswerFrom(layers.Shared, out var result))
        {
            return result;
        }

        call.RunFactoryAsCaller(onRun: null);
        return call.On(layers.ForWriting(key, call.Tags));
    }
}
