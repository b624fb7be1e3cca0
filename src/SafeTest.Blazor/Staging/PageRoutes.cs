using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace SafeTest.Blazor.Staging;

/// <summary>Matches an address with the <c>@page</c> templates of one component, by Blazor's own rules.</summary>
internal static class PageRoutes
{
    private static readonly ConditionalWeakTable<Type, object?> Tables = [];

    public static bool IsPage(Type? component) => component?.IsDefined(typeof(RouteAttribute), inherit: false) == true;

    /// <summary>The escaped path of the current address within the app.</summary>
    public static string PathOf(NavigationManager navigation) => "/" + navigation.ToBaseRelativePath(navigation.Uri).Split('?', '#')[0];

    /// <returns>The route values, or null if the component is no page at that path.</returns>
    public static IReadOnlyDictionary<string, object?>? Match(Type? component, string path) =>
        IsPage(component) ? RoutingInternals.Match(Tables.GetValue(component!, RoutingInternals.TableOf), path)?.RouteValues : null;
}
