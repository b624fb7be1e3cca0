using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Hybrid;

namespace SafeTest.AspNetCore.Caches;

/// <summary>An <c>IFusionCache</c> in which each test has a whole cache of its own. It works by names, since an app must not get a package from SafeTest.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it.")]
internal class LayeredFusionCache : DispatchProxy
{
    public const string Interface = "ZiggyCreatures.Caching.Fusion.IFusionCache";

    private const string Implementation = "ZiggyCreatures.Caching.Fusion.FusionCache";
    private const string HybridAdapter = "ZiggyCreatures.Caching.Fusion.MicrosoftHybridCache.FusionHybridCache";

    // An app can get one cache in several ways: by its type, by a key, by its name and as a HybridCache.
    private static readonly ConditionalWeakTable<object, object> Wrappers = [];

    private CacheLayers<object> layers = null!;

    public static object Wrap(object cache) => cache.GetType().FullName == Implementation ? Wrappers.GetValue(cache, NewWrapper) : cache;

    public static HybridCache WrapAdapter(HybridCache cache)
    {
        var type = cache.GetType();
        return type.FullName == HybridAdapter ? (HybridCache)Activator.CreateInstance(type, Wrap(type.GetProperty("InnerFusionCache")!.GetValue(cache)!))! : cache;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        var call = new FusionCall(targetMethod!, args ?? []);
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

    private static object NewWrapper(object shared)
    {
        var wrapper = (LayeredFusionCache)Create(shared.GetType().GetInterface(Interface)!, typeof(LayeredFusionCache));

        // An entry that came from a second level may be any earlier visitor's. One in memory was set while the cache was built.
        wrapper.layers = new(shared, _ => CreateOwn(shared), readsUnseenEntries: !HasSecondLevel(shared));
        return wrapper;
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

    private object? GetOrSet(FusionCall call, string key)
    {
        if (layers.Own is not { } own)
        {
            call.RunFactoryAsCaller(layers.OnFilling(key, call.Tags));
            return call.On(layers.Shared);
        }

        // Not by the call itself, which could refresh the app's entry with the test's factory.
        if (layers.ForReading(key) != own && call.TryAnswerFrom(layers.Shared, out var result))
        {
            return result;
        }

        call.RunFactoryAsCaller(onRun: null);
        return call.On(layers.ForWriting(key, call.Tags));
    }
}
