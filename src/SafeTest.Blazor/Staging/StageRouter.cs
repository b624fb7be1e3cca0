using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// Takes the place of the app's router, and renders the real one. At a mount's address it gives that a made-up
/// route, so the mount appears inside the app's <c>Found</c> template and layout.
/// </summary>
internal sealed class StageRouter(StagePlan plan) : ComponentBase, IDisposable
{
    private readonly Mount? mount = plan.Mount;
    private readonly PageCulture culture = new();
    private readonly RenderFragment? wrapper = plan.Wrapper;
    private Dictionary<string, object?> routerParameters = [];

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private bool IsAtMount => mount is { HasGoneHome: false } && mount.Path == Mount.PathOf(Navigation.Uri);

    private bool IsPrerendering => !RendererInfo.IsInteractive && (AssignedRenderMode is not null || mount!.FallbackMode is null);

    private bool IsInWrongMode => RendererInfo.IsInteractive && mount!.Mode is { } mode && mode != Mount.InteractiveMode;

    public override Task SetParametersAsync(ParameterView parameters)
    {
        routerParameters = new(parameters.ToDictionary(), StringComparer.OrdinalIgnoreCase);
        if (mount is not null)
        {
            AddMountsParameters();
        }

        return base.SetParametersAsync(ParameterView.Empty);
    }

    public void Dispose() => plan.Changed -= OnWrapperChanged;

    protected override void OnInitialized()
    {
        if (RendererInfo.IsInteractive)
        {
            mount?.RouterMode = Mount.InteractiveMode;
        }

        if (wrapper is not null && RendererInfo.IsInteractive)
        {
            plan.Changed += OnWrapperChanged;
        }
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (IsAtMount && IsInWrongMode)
        {
            LoadAsIsland();
        }
        else if (!(IsAtMount && IsPrerendering))
        {
            builder.AddContent(0, wrapper is null ? RenderRealRouter : RenderWrapper);
        }
    }

    private void AddMountsParameters()
    {
        routerParameters[nameof(AppRouter.MountRoute)] = (Func<RouteData?, RouteData?>)MountRoute;

        // The app's own loading would not get an assembly that a mount has loaded before it.
        var additional = (IEnumerable<Assembly>?)routerParameters.GetValueOrDefault(nameof(Router.AdditionalAssemblies)) ?? [];
        routerParameters[nameof(Router.AdditionalAssemblies)] = additional.Concat(LazyAssemblies.Loaded);

        var onNavigate = routerParameters.GetValueOrDefault(nameof(Router.OnNavigateAsync));
        if (onNavigate is EventCallback<NavigationContext> { HasDelegate: true } appsOwn)
        {
            var watched = new EventCallback<NavigationContext>(null, (NavigationContext to) => NavigateAsync(appsOwn, to));
            routerParameters[nameof(Router.OnNavigateAsync)] = watched;
        }
    }

    private async Task NavigateAsync(EventCallback<NavigationContext> appsOwn, NavigationContext to)
    {
        var navigating = appsOwn.InvokeAsync(to);
        if (!navigating.IsCompleted && IsAtMount && RendererInfo.IsInteractive)
        {
            mount!.Note(MountEvents.Navigating);
            await navigating.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
            mount.Note(MountEvents.Navigated);
        }

        await navigating;
    }

    private RouteData? MountRoute(RouteData? appRoute)
    {
        var page = mount!.PageName is null ? null : TypeNames.Find(mount.PageName);
        var isAtOtherRoute = mount.FollowsRoutes && page is not null && appRoute?.PageType == page && !IsPrerendering && !IsInWrongMode;
        if (!IsAtMount && !isAtOtherRoute)
        {
            return null;
        }

        if (IsInWrongMode)
        {
            // The page has come back to the mount by way of an interactive router.
            LoadAsIsland();
            return null;
        }

        var stage = mount.Layout is null ? typeof(StagePage) : typeof(StagePageInLayout);
        return PageRoutes.Match(page, PageRoutes.PathOf(Navigation)) is { } values
            ? new(PageAlias.Of(stage, page!), values)
            : new(stage, appRoute?.RouteValues ?? new Dictionary<string, object?>());
    }

    private void LoadAsIsland()
    {
        mount!.Start(isInRightMode: false);
        if (mount.HasStaticShell)
        {
            Navigation.Refresh(forceReload: true);
        }
    }

    private void RenderWrapper(RenderTreeBuilder builder)
    {
        builder.OpenComponent<CascadingValue<RenderFragment>>(0);
        builder.AddComponentParameter(1, "Name", RouterSlot.Name);
        builder.AddComponentParameter(2, "Value", (RenderFragment)RenderRealRouter);
        builder.AddComponentParameter(3, "ChildContent", wrapper);
        builder.CloseComponent();
    }

    private void OnWrapperChanged() => _ = culture.RunAsync(() => InvokeAsync(StateHasChanged));

    private void RenderRealRouter(RenderTreeBuilder builder)
    {
        builder.OpenComponent<AppRouter>(0);
        builder.AddMultipleAttributes(1, routerParameters!);
        builder.CloseComponent();
    }
}
