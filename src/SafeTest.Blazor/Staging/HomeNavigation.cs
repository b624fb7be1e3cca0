using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// Sees an interactive component ask for the app's root. The new address cannot tell that, since a mount at
/// the root also comes back to it when it clears its query, or when the browser goes back.
/// </summary>
internal static class HomeNavigation
{
    /// <summary>Lasts as long as the renderer, which in a reused page serves many tests.</summary>
    public static void Watch(NavigationManager navigation) => navigation.RegisterLocationChangingHandler(change =>
    {
        if (StagePlan.Current?.Mount is { YieldsRoot: true } mount && HasPage(mount) && AsksForRoot(navigation, change))
        {
            // Blazor cancels the token once all handlers have had their say, and before it navigates.
            change.CancellationToken.Register(() =>
            {
                if (!RoutingInternals.WasPrevented(change))
                {
                    mount.Note(MountEvents.WentHome);
                }
            });
        }

        return ValueTask.CompletedTask;
    });

    /// <summary>
    /// Until the mount's page has loaded, a circuit that navigates belongs to the test's previous page.
    /// A WebAssembly app knows only its own mount.
    /// </summary>
    private static bool HasPage(Mount mount) => OperatingSystem.IsBrowser() || mount.Started.IsCompleted || mount.RouterMode is not null;

    private static bool AsksForRoot(NavigationManager navigation, LocationChangingContext change)
    {
        var root = navigation.BaseUri;
        var target = change.TargetLocation;
        if (target == root)
        {
            // Only a link or BaseUri itself counts. Other absolute addresses are made from the current address or come from the history.
            return change.IsNavigationIntercepted || ReferenceEquals(target, root);
        }

        return Uri.TryCreate(new Uri(root), target, out var address) && address.AbsoluteUri == root;
    }
}
