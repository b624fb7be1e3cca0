using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace SafeTest;

/// <summary>A layout with nothing in it. A component mounted in it still has the app's document, styles and scripts.</summary>
public sealed class NoLayout : LayoutComponentBase
{
    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Body);
}
