using Microsoft.AspNetCore.Components.Routing;
using SafeTest.AspNetCore.Framework;
using SafeTest.Blazor.Staging;

namespace SafeTest.AspNetCore.Mounting;

/// <summary>
/// Keeps an app with global interactivity static for a mount in another mode. Render modes are passed over
/// from the document's root down to the router, so interactive components inside the mount still work.
/// </summary>
internal sealed class StaticMounts(IServiceProvider services) : IStageObserver
{
    private bool isRoot = true;
    private bool isIgnoring;

    public void OnCreating(Type componentType, StagePlan plan)
    {
        if (isRoot && plan.Mount is { HasStaticShell: true } && StageEndpoint.IsServingMount)
        {
            isIgnoring = true;
            BlazorInternals.IgnoreRenderModes(services, ignore: true);
        }
        else if (isIgnoring && componentType == typeof(Router))
        {
            isIgnoring = false;
            BlazorInternals.IgnoreRenderModes(services, ignore: false);
        }

        isRoot = false;
    }
}
