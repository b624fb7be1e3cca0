using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace SafeTest.Blazor.Staging;

/// <summary>The page of a mount's made-up route. Under a static router, this is where the mount becomes interactive.</summary>
internal class StagePage : ComponentBase
{
    // Without prerendering, a held call shows the loading state and does not hold up the document.
    private static readonly InteractiveServerRenderMode OnCircuit = new(prerender: false);
    private static readonly InteractiveWebAssemblyRenderMode InBrowser = new(prerender: false);

    /// <summary>The route's values are for the mounted page, which <see cref="Stage"/> gives them to.</summary>
    public override Task SetParametersAsync(ParameterView parameters) => base.SetParametersAsync(ParameterView.Empty);

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var mount = StagePlan.Current?.Mount;
        builder.OpenComponent<Stage>(0);
        if (!RendererInfo.IsInteractive && (mount?.Mode ?? mount?.FallbackMode) is { } mode and not MountMode.Static)
        {
            builder.AddComponentRenderMode(mode == MountMode.Server ? OnCircuit : InBrowser);
        }

        builder.CloseComponent();
    }
}
