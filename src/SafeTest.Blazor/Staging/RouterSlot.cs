using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace SafeTest.Blazor.Staging;

/// <summary>Marks the app's place in a wrapper. Unlike the router's own markup, it can go to another process.</summary>
internal sealed class RouterSlot : ComponentBase
{
    public const string Name = "SafeTest router";

    public static readonly RenderFragment Markup = builder =>
    {
        builder.OpenComponent<RouterSlot>(0);
        builder.CloseComponent();
    };

    [CascadingParameter(Name = Name)]
    private RenderFragment? Router { get; set; }

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Router);
}
