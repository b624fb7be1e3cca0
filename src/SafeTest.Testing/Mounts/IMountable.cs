using Microsoft.Playwright;
using SafeTest.Mounts;

namespace SafeTest;

/// <summary>Something that <c>RenderAsync</c> can mount, from another of SafeTest's packages.</summary>
public interface IMountable
{
    /// <summary>Checks the options, and hands the renderer an <see cref="IMount"/>.</summary>
    internal Task<ILocator> RenderAsync(Renderer renderer, RenderOptions options);
}
