using Microsoft.Playwright;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.Mounts;

namespace SafeTest.Lifecycle.DeepLinks;

/// <summary>
/// Shows a test's first mount in the browser of the person who has opened the deep link.
/// That render waits until the person leaves, and then throws to unwind the test.
/// </summary>
internal sealed class DeepLinkViewer : IViewer
{
    private readonly TaskCompletionSource<RenderTarget> rendered = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<ILocator> left = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes when the test has reached its first render.</summary>
    public Task<RenderTarget> Rendered => rendered.Task;

    public static DeepLinkException NoPlaywright() => new(
        "It uses Playwright (Page, Context or Browser) before its first RenderAsync, or mounts an MVC view, "
        + "and a deep link has no Playwright. Move that use after RenderAsync, or do the same with an override.");

    public void Leave() => left.TrySetCanceled();

    public void Prepare()
    {
    }

    public Task<bool> RunsScriptsAsync() => Task.FromResult(true);

    public Task<IPage> RequirePageAsync() => throw NoPlaywright();

    public Task<ILocator> ShowAsync(IMount mount, RenderTarget target)
    {
        rendered.TrySetResult(target);
        return left.Task;
    }

    /// <summary>A person sees a crash as anyone would, and stays in the test.</summary>
    public Task<ILocator> WatchAsync(Task<ILocator> render) => render;
}
