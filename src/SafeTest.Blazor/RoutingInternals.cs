using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using static SafeTest.Blazor.ComponentInternals;

namespace SafeTest.Blazor;

/// <summary>Every use of something that Blazor's routing does not make public. Check this file for each .NET version.</summary>
internal static class RoutingInternals
{
    private const BindingFlags Any =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    /// <summary>Sets what a router asks for the current route before it looks at its own table.</summary>
    /// <returns>The provider that the router had.</returns>
    public static IRoutingStateProvider? SwapStateProvider(Router router, IRoutingStateProvider provider)
    {
        var field = Field(router, "<RoutingStateProvider>k__BackingField");
        var former = (IRoutingStateProvider?)field.GetValue(router);
        field.SetValue(router, provider);
        return former;
    }

    /// <summary>A router's table of routes. A router follows navigation only once it has built this.</summary>
    public static object? TableOf(Router router) => TryBuild(() =>
    {
        Method(typeof(Router), "RefreshRouteTable").Invoke(router, Any, null, [], null);
        return Field(router, "<Routes>k__BackingField").GetValue(router);
    });

    /// <summary>A table with the routes of one page.</summary>
    public static object? TableOf(Type page) => TryBuild(() =>
    {
        var factory = Find("Microsoft.AspNetCore.Components.RouteTableFactory");
        var create = Method(factory, "Create", typeof(List<Type>), typeof(IServiceProvider));
        return create.Invoke(null, Any, null, [new List<Type> { page }, new TableServices()], null);
    });

    /// <param name="table">What <c>TableOf</c> has given.</param>
    /// <param name="path">An escaped path within the app, which starts with a slash.</param>
    public static RouteData? Match(object? table, string path)
    {
        if (table is null)
        {
            return null;
        }

        var type = Find("Microsoft.AspNetCore.Components.Routing.RouteContext");
        var context = Activator.CreateInstance(type, path)!;
        Method(table.GetType(), "Route", type).Invoke(table, Any, null, [context], null);
        var values = (IReadOnlyDictionary<string, object?>?)Read(context, "Parameters");
        return Read(context, "Handler") is Type page ? new(page, values ?? new Dictionary<string, object?>()) : null;
    }

    public static bool WasPrevented(LocationChangingContext navigation) => (bool)Read(navigation, "DidPreventNavigation")!;

    private static object? TryBuild(Func<object?> build)
    {
        try
        {
            return build();
        }
        catch (InvalidOperationException)
        {
            // A static page can have a route that only the server's routing understands, such as one with the app's own constraint.
            return null;
        }
    }

    private static Type Find(string name) => typeof(Router).Assembly.GetType(name) ?? throw Missing(name);

    private static MethodInfo Method(Type type, string name, params Type[] parameters) =>
        type.GetMethod(name, Any, parameters) ?? throw Missing(name);

    private static object? Read(object target, string property) => Method(target.GetType(), $"get_{property}").Invoke(target, []);

    private sealed class TableServices : IServiceProvider
    {
        public object? GetService(Type serviceType) => serviceType == typeof(ILoggerFactory) ? NullLoggerFactory.Instance : null;
    }
}
