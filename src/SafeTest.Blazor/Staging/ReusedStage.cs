using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// In a page that tests reuse, this takes the place of the outermost interactive part of a mount: the router, or
/// the stage under a static router. It makes that part anew for each mount, and is empty in between.
/// </summary>
internal sealed class ReusedStage(Type inner, PageScope pageScope) : ComponentBase, IDisposable
{
    private readonly TaskCompletionSource gone = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly PageCulture culture = new();
    private IReadOnlyDictionary<string, object?> parameters = new Dictionary<string, object?>();
    private TaskCompletionSource? applied;
    private bool isShowing;

    /// <summary>Whether the layout and the address are the mount's to choose.</summary>
    public bool HasRouter => inner == typeof(Router);

    public Task Gone => gone.Task;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private INavigationInterception Interception { get; set; } = null!;

    /// <summary>Whether a component that is being created for a test is the one to stand in for.</summary>
    public static bool Replaces(Type componentType, TestScope test) =>
        test.PageScope is { IsLoading: true }
        && (componentType == typeof(Router) || componentType == typeof(Stage))
        && StageActivator.IsInteractive
        && test.Feature<StagePlan>().Mount is { } mount
        && (mount.Mode is not { } mode || (mode == MountMode.WebAssembly) == OperatingSystem.IsBrowser());

    public override Task SetParametersAsync(ParameterView given)
    {
        parameters = given.ToDictionary();
        return base.SetParametersAsync(ParameterView.Empty);
    }

    /// <summary>Shows the mount of the test that has the page.</summary>
    /// <param name="url">Where to go first, if the page is elsewhere.</param>
    public Task ShowAsync(string? url) => DispatchAsync(async () =>
    {
        if (url is not null)
        {
            await GoToAsync(url);
        }

        isShowing = true;
        StateHasChanged();
    });

    /// <summary>Disposes the mount's components, and waits until the browser has removed their elements.</summary>
    public Task ClearAsync() => DispatchAsync(() =>
    {
        if (!isShowing)
        {
            return Task.CompletedTask;
        }

        var removed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        applied = removed;
        isShowing = false;
        StateHasChanged();
        return Task.WhenAny(removed.Task, Gone);
    });

    public void Dispose() => gone.TrySetResult();

    protected override void OnInitialized()
    {
        StagePlan.Current?.Mount?.RouterMode = HasRouter ? Mount.InteractiveMode : null;
        pageScope.Own.Own(this);
        pageScope.Own.Feature<ReusedStageSlot>().Stage = this;
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        applied?.TrySetResult();
        if (firstRender)
        {
            if (HasRouter)
            {
                // Without this, a change of address would load a document.
                await Interception.EnableNavigationInterceptionAsync();
            }

            StagePlan.Current?.Mount?.Start(isInRightMode: true);
        }
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (isShowing)
        {
            builder.OpenComponent(0, inner);
            builder.AddMultipleAttributes(1, parameters!);
            builder.CloseComponent();
        }
        else
        {
            builder.OpenElement(2, "slot");
            builder.AddAttribute(3, Stage.RootAttribute, "");
            builder.CloseElement();
        }
    }

    private Task DispatchAsync(Func<Task> work) => culture.RunAsync(() => InvokeAsync(work));

    private async Task GoToAsync(string url)
    {
        var arrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        void OnArrived(object? sender, LocationChangedEventArgs change) => arrived.TrySetResult();
        Navigation.LocationChanged += OnArrived;
        Navigation.NavigateTo(url, replace: true);
        await Task.WhenAny(arrived.Task, Gone);
        Navigation.LocationChanged -= OnArrived;
    }
}
