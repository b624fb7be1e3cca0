using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;

namespace SafeTest.Blazor;

/// <summary>
/// Takes the place of the app's router. At a mount's address it gives the app's own <c>Found</c> template a made-up
/// route, so the mount appears inside the app's layout. Everywhere else it shows the real router.
/// </summary>
internal sealed class StageRouter(Mount? mount, RenderFragment<RenderFragment>? wrapper) : ComponentBase, IDisposable
{
    private IReadOnlyDictionary<string, object?> routerParameters = new Dictionary<string, object?>();
    private bool showsMount;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private INavigationInterception Interception { get; set; } = null!;

    private bool IsAtMount => mount?.Path == Mount.PathOf(Navigation.Uri);

    private bool IsPrerendering => !RendererInfo.IsInteractive && (AssignedRenderMode is not null || mount!.FallbackMode is null);

    public override Task SetParametersAsync(ParameterView parameters)
    {
        routerParameters = parameters.ToDictionary();
        return base.SetParametersAsync(ParameterView.Empty);
    }

    public void Dispose() => Navigation.LocationChanged -= OnLocationChanged;

    protected override void OnInitialized() => Navigation.LocationChanged += OnLocationChanged;

    protected override Task OnAfterRenderAsync(bool firstRender) => firstRender && showsMount ? Interception.EnableNavigationInterceptionAsync() : Task.CompletedTask;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        showsMount = IsAtMount;
        if (!showsMount)
        {
            builder.AddContent(0, wrapper is null ? RenderRealRouter : wrapper(RenderRealRouter));
        }
        else if (!IsPrerendering)
        {
            var found = (RenderFragment<RouteData>)routerParameters[nameof(Router.Found)]!;
            var page = mount!.Layout is null ? typeof(StagePage) : typeof(StagePageInLayout);
            builder.AddContent(1, found(new RouteData(page, new Dictionary<string, object?>())));
        }
    }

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
