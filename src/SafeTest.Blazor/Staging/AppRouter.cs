using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// The real router, under a type that <see cref="StageActivator"/> does not swap. A mount's route comes in
/// where a request's route would, so the router does all else for a mount that it does for a page.
/// </summary>
internal sealed class AppRouter : Router, IComponent, IRoutingStateProvider
{
    private IRoutingStateProvider? request;

    /// <summary>Given the app's own route for the address, if it has one, gives the mount's route or null.</summary>
    [Parameter]
    public Func<RouteData?, RouteData?>? MountRoute { get; set; }

    RouteData? IRoutingStateProvider.RouteData => MountRoute?.Invoke(AppRoute()) ?? request?.RouteData;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    void IComponent.Attach(RenderHandle renderHandle)
    {
        Attach(renderHandle);
        request = RoutingInternals.SwapStateProvider(this, this);
    }

    private RouteData? AppRoute() => request?.RouteData is { } route && route.PageType != typeof(StagePage)
        ? route
        : RoutingInternals.Match(RoutingInternals.TableOf(this), PageRoutes.PathOf(Navigation));
}
