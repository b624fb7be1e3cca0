using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace SafeTest.Blazor.Staging;

/// <summary>Renders the layout that the test has chosen for its mount.</summary>
internal sealed class ChosenLayout : LayoutComponentBase
{
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenComponent<LayoutView>(0);
        builder.AddComponentParameter(1, nameof(LayoutView.Layout), StagePlan.Current?.Mount?.Layout);
        builder.AddComponentParameter(2, nameof(LayoutView.ChildContent), Body);
        builder.CloseComponent();
    }
}
