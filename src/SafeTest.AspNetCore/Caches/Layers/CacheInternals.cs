using System.Reflection;
using Microsoft.Extensions.Caching.Memory;

namespace SafeTest.AspNetCore.Caches.Layers;

/// <summary>Every use of something that a cache does not make public. A new version of .NET or of a cache is checked against this file.</summary>
internal static class CacheInternals
{
    public const string DefaultHybridCache = "Microsoft.Extensions.Caching.Hybrid.Internal.DefaultHybridCache";

    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Gives a cache the options and the very entries of another.</summary>
    public static void TakeOver(MemoryCache from, MemoryCache to)
    {
        foreach (var field in typeof(MemoryCache).GetFields(Fields))
        {
            field.SetValue(to, field.GetValue(from));
        }
    }

    /// <summary>The options of a <c>DefaultHybridCache</c> or a <c>FusionCache</c>.</summary>
    public static object OptionsOf(object cache) => Field(cache, "_options").GetValue(cache)!;

    public static object? SerializerOfFusionCache(object cache) => Field(cache, "_serializer").GetValue(cache);

    public static void WrapTagHelperCache(object factory, Func<IMemoryCache, IMemoryCache> wrap) => Wrap(factory, "<Cache>k__BackingField", wrap);

    public static void WrapResponseCache(object middleware, Func<IMemoryCache, IMemoryCache> wrap) => Wrap(Field(middleware, "_cache").GetValue(middleware)!, "_cache", wrap);

    private static void Wrap(object holder, string name, Func<IMemoryCache, IMemoryCache> wrap)
    {
        var field = Field(holder, name);
        field.SetValue(holder, wrap((IMemoryCache)field.GetValue(holder)!));
    }

    private static FieldInfo Field(object holder, string name)
    {
        var library = holder.GetType().Assembly.GetName();
        return holder.GetType().GetField(name, Fields) ?? throw new NotSupportedException(
            $"This version of SafeTest cannot keep tests apart in the cache of {library.Name} {library.Version}, whose {holder.GetType().Name} has no '{name}'. " +
            "Update the SafeTest packages, or set App.ShareCaches.");
    }
}
