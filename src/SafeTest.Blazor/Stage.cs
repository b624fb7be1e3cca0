using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace SafeTest.Blazor;

/// <summary>Renders a mount inside the element that <c>RenderAsync</c> returns the locator of.</summary>
internal sealed class Stage : ComponentBase, IDisposable
{
    public const string RootAttribute = "data-safetest-root";

    private readonly Mount? mount = StagePlan.Current?.Mount;

    public void Dispose() => mount?.Changed -= RenderAgain;

    protected override void OnInitialized()
    {
        mount?.Changed += RenderAgain;
        mount?.Start();
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, RootAttribute, "");

        // No box of its own, so the component lays out as a direct child of the layout would.
        builder.AddAttribute(2, "style", "display: contents");
        builder.AddContent(3, mount?.Content);
        builder.CloseElement();
    }

    private void RenderAgain() => _ = InvokeAsync(StateHasChanged);
}
