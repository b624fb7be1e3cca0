using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;

namespace SafeTest.Blazor;

/// <summary>
/// Takes the place of the app's router. At a mount's address it gives the app's own <c>Found</c> template a made-up
/// route, so the mount appears inside the app's layout. Everywhere else it shows the real router.
/// </summary>
internal sealed class StageRouter(StagePlan plan) : ComponentBase, IDisposable
{
    private readonly Mount? mount = plan.Mount;
    private readonly RenderFragment? wrapper = plan.Wrapper;
    private IReadOnlyDictionary<string, object?> routerParameters = new Dictionary<string, object?>();
    private bool showsMount;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private INavigationInterception Interception { get; set; } = null!;

    private bool IsAtMount => mount?.Path == Mount.PathOf(Navigation.Uri);

    private bool IsPrerendering => !RendererInfo.IsInteractive && (AssignedRenderMode is not null || mount!.FallbackMode is null);

    private bool IsInWrongMode => RendererInfo.IsInteractive && mount!.Mode is { } mode && (mode == MountMode.WebAssembly) != OperatingSystem.IsBrowser();

    public override Task SetParametersAsync(ParameterView parameters)
    {
        routerParameters = parameters.ToDictionary();
        return base.SetParametersAsync(ParameterView.Empty);
    }

    public void Dispose()
    {
        Navigation.LocationChanged -= OnLocationChanged;
        plan.Changed -= OnWrapperChanged;
    }

    protected override void OnInitialized()
    {
        Navigation.LocationChanged += OnLocationChanged;
        if (wrapper is not null && RendererInfo.IsInteractive)
        {
            plan.Changed += OnWrapperChanged;
        }
    }

    protected override Task OnAfterRenderAsync(bool firstRender) => firstRender && showsMount ? Interception.EnableNavigationInterceptionAsync() : Task.CompletedTask;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        showsMount = IsAtMount;
        if (!showsMount)
        {
            builder.AddContent(0, wrapper is null ? RenderRealRouter : RenderWrapper);
        }
        else if (IsInWrongMode)
        {
            mount!.Start(isInRightMode: false);
            if (mount.HasStaticShell)
            {
                Navigation.Refresh(forceReload: true);
            }
        }
        else if (!IsPrerendering)
        {
            var found = (RenderFragment<RouteData>)routerParameters[nameof(Router.Found)]!;
            var page = mount!.Layout is null ? typeof(StagePage) : typeof(StagePageInLayout);
            builder.AddContent(1, found(new RouteData(page, new Dictionary<string, object?>())));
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

    private void OnWrapperChanged() => _ = InvokeAsync(StateHasChanged);

    private void RenderRealRouter(RenderTreeBuilder builder)
    {
        builder.OpenComponent<AppRouter>(0);
        builder.AddMultipleAttributes(1, routerParameters!);
        builder.CloseComponent();
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs change)
    {
        if (showsMount != IsAtMount)
        {
            StateHasChanged();
        }
    }
}
