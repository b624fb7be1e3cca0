using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using SafeTest.Blazor.Staging;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

/// <summary>
/// Stands for a mount's layout that this process did not have when it heard of the mount. Under a static
/// router the browser never renders the layout, so its absence is an error only here.
/// </summary>
internal sealed class UnloadedLayout : LayoutComponentBase
{
    private const string NotInBrowser =
        "The mount's layout is not in a project that the browser loads. "
        + "Move it to the client project, or set RenderOptions.Layout to one that is there.";

    private const string NotInServer =
        "The mount's layout is not in a project that the running app loads. Set RenderOptions.Layout to one of the app's.";

    private Type? layout;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    protected override async Task OnInitializedAsync()
    {
        var name = StagePlan.Current!.Mount!.LayoutName!;
        await LazyAssemblies.LoadAsync(name, Services);
        layout = TypeNames.Find(name) ?? throw new BoundaryException(OperatingSystem.IsBrowser() ? NotInBrowser : NotInServer);
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (layout is not null)
        {
            builder.OpenComponent<LayoutView>(0);
            builder.AddComponentParameter(1, nameof(LayoutView.Layout), layout);
            builder.AddComponentParameter(2, nameof(LayoutView.ChildContent), Body);
            builder.CloseComponent();
        }
    }
}
