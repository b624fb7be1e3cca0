using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace SafeTest.Blazor;

/// <summary>Renders a mount inside the element that <c>RenderAsync</c> returns the locator of.</summary>
internal sealed class Stage : ComponentBase, IDisposable
{
    public const string RootAttribute = "data-safetest-root";

    private readonly StagePlan? plan = StagePlan.Current;
    private readonly Mount? mount = StagePlan.Current?.Mount;

    public void Dispose()
    {
        plan?.Changed -= RenderAgain;
        mount?.NoteShown();
    }

    protected override void OnAfterRender(bool firstRender) => mount?.NoteShown();

    protected override void OnInitialized()
    {
        plan?.Changed += RenderAgain;
        mount?.Start(isInRightMode: true);
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        // A slot has no box of its own, so the component lays out as a direct child of the layout would.
        // Any other element needs a style for that, which a content security policy may block.
        builder.OpenElement(0, "slot");
        builder.AddAttribute(1, RootAttribute, "");
        builder.AddContent(2, mount?.Content);
        builder.CloseElement();
    }

    private void RenderAgain() => _ = InvokeAsync(StateHasChanged);
}
