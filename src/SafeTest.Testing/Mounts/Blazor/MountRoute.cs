using System.Reflection;
using Microsoft.AspNetCore.Components;
using SafeTest.Blazor.Staging;
using SafeTest.Reflection;

namespace SafeTest.Mounts.Blazor;

/// <summary>How a mount's address fits the <c>@page</c> templates of its component.</summary>
internal sealed class MountRoute
{
    /// <param name="markup">The mounted component, where there is just one.</param>
    /// <param name="target">The app and the address.</param>
    /// <param name="isGiven">Whether the test has named the address.</param>
    public MountRoute(ComponentMarkup? markup, RenderTarget target, bool isGiven)
    {
        var page = PageRoutes.IsPage(markup?.Component) ? markup!.Component : null;
        var root = target.App.Running.Url.AbsolutePath;
        var address = target.Url.AbsolutePath;
        var path = address.StartsWith(root, StringComparison.OrdinalIgnoreCase) ? "/" + address[root.Length..] : address;
        var values = PageRoutes.Match(page, path);

        PageName = page is null ? null : TypeNames.Full(page);
        YieldsRoot = !isGiven && values is null;

        // A value that the test sets would be wrong at the page's other addresses.
        Follows = values is { Count: > 0 } && !values.Keys.Any(markup!.Sets);

        var templates = page?.GetCustomAttributes<RouteAttribute>(inherit: false).Select(route => route.Template).ToList() ?? [];
        if (values is null && templates.Any(template => template.Contains('{')) && (isGiven || !markup!.SetsAny))
        {
            Hint = $"{TypeNames.Short(page!)} got no route values, "
                + $"since {path} matches none of its routes ({string.Join(", ", templates)}). "
                + "Set RenderOptions.Url to an address that does.";
        }
    }

    /// <inheritdoc cref="Mount.PageName"/>
    public string? PageName { get; }

    /// <inheritdoc cref="Mount.YieldsRoot"/>
    public bool YieldsRoot { get; }

    /// <inheritdoc cref="Mount.FollowsRoutes"/>
    public bool Follows { get; }

    /// <summary>What a failed test should say of the address, or null.</summary>
    public string? Hint { get; }
}
