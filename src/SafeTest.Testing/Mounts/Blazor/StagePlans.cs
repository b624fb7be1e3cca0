using Microsoft.AspNetCore.Components;
using SafeTest.Blazor.Staging;

namespace SafeTest.Mounts.Blazor;

internal static class StagePlans
{
    /// <summary>Replaces all that an earlier render has asked of the app's router.</summary>
    public static void Reset(this StagePlan plan, Mount? mount = null, RenderFragment? wrapper = null, MountMode? autoMode = null)
    {
        plan.Mount = mount;
        plan.Wrapper = wrapper;
        plan.WrapperValues = [];
        plan.AutoMode = autoMode;
    }
}
