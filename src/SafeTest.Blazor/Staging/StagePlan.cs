using Microsoft.AspNetCore.Components;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Staging;

/// <summary>How one test's latest <c>RenderAsync</c> changes what the app's router shows.</summary>
internal sealed class StagePlan
{
    private int revision;

    /// <summary>Raised when the test's own state has changed, so that its markup has to be rendered again.</summary>
    public event Action? Changed;

    public static StagePlan? Current => TestScope.Current?.Feature<StagePlan>();

    public Mount? Mount { get; set; }

    /// <summary>Markup with a <see cref="RouterSlot"/> in it.</summary>
    public RenderFragment? Wrapper { get; set; }

    /// <summary>What the wrapper cascades to the router, innermost first.</summary>
    public IReadOnlyList<Cascade> WrapperValues { get; set; } = [];

    /// <summary>Where components in Auto mode are to run, if the test has said.</summary>
    public MountMode? AutoMode { get; set; }

    /// <summary>How often <see cref="Changed"/> has been raised.</summary>
    public int Revision => Volatile.Read(ref revision);

    public void NotifyChanged()
    {
        Interlocked.Increment(ref revision);
        Changed?.Invoke();
    }
}
