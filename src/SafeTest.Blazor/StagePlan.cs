using Microsoft.AspNetCore.Components;
using SafeTest.Runtime;

namespace SafeTest.Blazor;

/// <summary>How one test's latest <c>RenderAsync</c> changes what the app's router shows.</summary>
internal sealed class StagePlan
{
    public static StagePlan? Current => TestScope.Current?.Feature<StagePlan>();

    public Mount? Mount { get; set; }

    public RenderFragment<RenderFragment>? Wrapper { get; set; }

    /// <summary>The wrapper's <c>CascadingValue</c> components around the router, innermost first.</summary>
    public IReadOnlyList<IComponent> WrapperValues { get; set; } = [];
}
