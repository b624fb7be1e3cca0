using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Staging;

/// <summary>Renders a mount inside the element that <c>RenderAsync</c> returns the locator of.</summary>
internal sealed class Stage : ComponentBase, IDisposable
{
    public const string RootAttribute = "data-safetest-root";

    private readonly StagePlan? plan = StagePlan.Current;
    private readonly Mount? mount = StagePlan.Current?.Mount;
    private readonly PageCulture culture = new();
    private string path = "";
    private bool isLoaded;
    private bool isShown;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private IScrollToLocationHash Scrolling { get; set; } = null!;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    public void Dispose()
    {
        plan?.Changed -= RenderAgain;
        Navigation.LocationChanged -= OnLocationChanged;
        Navigation.OnNotFound -= OnNotFound;
        mount?.NoteShown();
    }

    protected override async Task OnInitializedAsync()
    {
        path = PageRoutes.PathOf(Navigation);
        plan?.Changed += RenderAgain;
        Navigation.LocationChanged += OnLocationChanged;
        Navigation.OnNotFound += OnNotFound;
        mount?.Start(isInRightMode: true);
        if (mount?.LoadAsync is { } loadAsync)
        {
            await loadAsync(Services);
        }

        isLoaded = true;
    }

    protected override Task OnAfterRenderAsync(bool firstRender)
    {
        if (isShown || !isLoaded)
        {
            return Task.CompletedTask;
        }

        isShown = true;
        mount?.NoteShown();

        // The browser could not scroll to the fragment, since the document came without the mount.
        return Navigation.Uri.Contains('#') ? Scrolling.RefreshScrollPositionForHash(Navigation.Uri) : Task.CompletedTask;
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (!isLoaded)
        {
            return;
        }

        // A slot has no box of its own, so the component lays out as a direct child of the layout would.
        // Any other element needs a style for that, which a content security policy may block.
        builder.OpenElement(0, "slot");
        builder.AddAttribute(1, RootAttribute, "");
        builder.AddContent(2, mount is { YieldsRoot: false } ? new RoutedMarkup(path).Of(mount.Content) : mount?.Content);
        builder.CloseElement();
    }

    private void RenderAgain() => _ = culture.RunAsync(() => InvokeAsync(StateHasChanged));

    private void OnNotFound(object? sender, NotFoundEventArgs args) => mount?.Note(MountEvents.NotFound);

    /// <summary>Under a static router, nothing else would give the page the values of its next address.</summary>
    private void OnLocationChanged(object? sender, LocationChangedEventArgs change)
    {
        var next = PageRoutes.PathOf(Navigation);
        if (next != path && mount is { FollowsRoutes: true } && PageRoutes.Match(TypeNames.Find(mount.PageName!), next) is not null)
        {
            path = next;
            RenderAgain();
        }
    }
}
