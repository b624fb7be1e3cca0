using System.Collections;
using System.Reflection;
using Microsoft.AspNetCore.Components;
using SafeTest.Reflection;

namespace SafeTest.Blazor;

/// <summary>Every use of something that the component model does not make public. Check this file for each .NET version.</summary>
internal static class ComponentInternals
{
    /// <summary>The service type of root-level cascading values.</summary>
    public static Type CascadingValueSupplier =>
        typeof(CascadingValueSource<>).GetInterface("ICascadingValueSupplier") ?? throw Missing("ICascadingValueSupplier");

    public static RenderHandle HandleOf(ComponentBase component) => (RenderHandle)Read(component, "_renderHandle");

    /// <summary>The components that a renderer has now. None if it is disposed.</summary>
    public static IReadOnlyList<IComponent> LiveComponents(RenderHandle handle)
    {
        var renderer = Read(handle, "_renderer");
        if ((bool)Read(renderer, "_rendererIsDisposed"))
        {
            return [];
        }

        var states = (IDictionary)Read(renderer, "_componentStateByComponent");
        return [.. states.Keys.Cast<IComponent>()];
    }

    /// <summary>For the renderer of a WebAssembly app.</summary>
    public static void WrapBrowserDispatcher(ComponentBase anchor, Func<Dispatcher, Dispatcher> wrap)
    {
        var renderer = Read(HandleOf(anchor), "_renderer");
        Field(renderer, "_dispatcher").SetValue(renderer, wrap((Dispatcher)Read(renderer, "_dispatcher")));
    }

    public static FieldInfo Field(object target, string name)
    {
        var found = TypeHierarchy.Lineage(target.GetType())
            .Select(type => type.GetField(name, BindingFlags.Instance | BindingFlags.NonPublic))
            .FirstOrDefault(field => field is not null);
        return found ?? throw Missing(name);
    }

    public static NotSupportedException Missing(string name)
    {
        var version = typeof(ComponentBase).Assembly.GetName().Version;
        return new($"This version of SafeTest does not work with ASP.NET Core {version}, which has no '{name}'. "
            + "Update the SafeTest packages.");
    }

    private static object Read(object target, string name) => Field(target, name).GetValue(target)!;
}
