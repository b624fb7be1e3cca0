using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace SafeTest.AspNetCore.Caches;

/// <summary>An <c>IFusionCacheProvider</c> whose named caches have layers.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it.")]
internal class LayeredFusionProvider : DispatchProxy
{
    public const string Interface = "ZiggyCreatures.Caching.Fusion.IFusionCacheProvider";

    private object inner = null!;

    public static object Wrap(object provider)
    {
        var wrapper = (LayeredFusionProvider)Create(provider.GetType().GetInterface(Interface)!, typeof(LayeredFusionProvider));
        wrapper.inner = provider;
        return wrapper;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        targetMethod!.Invoke(inner, BindingFlags.DoNotWrapExceptions, null, args, null) is { } cache ? LayeredFusionCache.Wrap(cache) : null;
}
