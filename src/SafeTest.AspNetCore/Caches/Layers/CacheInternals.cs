using System.Reflection;
using Microsoft.Extensions.Caching.Memory;

namespace SafeTest.AspNetCore.Caches.Layers;

/// <summary>Every use of a cache's non-public members. Check a new version of .NET or of a cache against this file.</summary>
internal static class CacheInternals
{
    public const string DefaultHybridCache = "Microsoft.Extensions.Caching.Hybrid.Internal.DefaultHybridCache";

    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Copies every field, so that both caches use the same options and the same store.</summary>
    public static void CopyState(MemoryCache from, MemoryCache to)
    {
        foreach (var field in typeof(MemoryCache).GetFields(Fields))
        {
            field.SetValue(to, field.GetValue(from));
        }
    }

    /// <summary>The options of a <c>DefaultHybridCache</c> or a <c>FusionCache</c>.</summary>
    public static object OptionsOf(object cache) => Field(cache, "_options").GetValue(cache)!;

    public static object? SerializerOfFusionCache(object cache) => Field(cache, "_serializer").GetValue(cache);

    public static void WrapTagHelperCache(object factory, Func<IMemoryCache, IMemoryCache> wrap) =>
        Wrap(factory, "<Cache>k__BackingField", wrap);

    public static void WrapResponseCache(object middleware, Func<IMemoryCache, IMemoryCache> wrap)
    {
        var responseCache = Field(middleware, "_cache").GetValue(middleware)!;
        Wrap(responseCache, "_cache", wrap);
    }

    private static void Wrap(object holder, string name, Func<IMemoryCache, IMemoryCache> wrap)
    {
        var field = Field(holder, name);
        field.SetValue(holder, wrap((IMemoryCache)field.GetValue(holder)!));
    }

    private static FieldInfo Field(object holder, string name)
    {
        var type = holder.GetType();
        if (type.GetField(name, Fields) is { } field)
        {
            return field;
        }

        var library = type.Assembly.GetName();
        throw new NotSupportedException(
            $"This version of SafeTest cannot keep tests apart in the cache of {library.Name} {library.Version}, "
            + $"whose {type.Name} has no '{name}'. "
            + "Update the SafeTest packages, or set App.ShareCaches.");
    }
}
