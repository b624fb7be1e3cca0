using System.Runtime.Versioning;
using SafeTest.Blazor.Staging;

namespace SafeTest.Blazor.Browser;

/// <summary>Tells the page's script that the WebAssembly app has begun to render.</summary>
[SupportedOSPlatform("browser")]
internal sealed class RenderingObserver : IStageObserver
{
    public void OnCreating(Type componentType, StagePlan plan) => PageScript.NoteRendering();
}
