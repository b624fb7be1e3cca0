using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Core.Tests;

namespace SafeTest.Mounts;

/// <summary>The steps that every kind of mount takes: tell the app what to show, then open the page.</summary>
internal sealed class Renderer(TestState test, TestApps apps, IViewer viewer)
{
    private IMount? shown;

    /// <param name="url">The address as the test has written it.</param>
    /// <param name="create">Makes the mount once the app is running, or throws if the app cannot show it.</param>
    public Task<ILocator> RenderAsync(string? url, Func<RenderTarget, Task<IMount>> create) => viewer.WatchAsync(RunAsync(url, create));

    private async Task<ILocator> RunAsync(string? url, Func<RenderTarget, Task<IMount>> create)
    {
        viewer.Prepare();
        var app = await apps.FirstAsync().ConfigureAwait(false);
        var target = new RenderTarget(test, app, app.Running.Resolve(url), viewer);
        var mount = await create(target).ConfigureAwait(false);

        Interlocked.Exchange(ref shown, mount)?.Clear();
        mount.Plan();
        test.LivePages.Clear();
        await app.SendPlanAsync().ConfigureAwait(false);

        return await viewer.ShowAsync(mount, target).ConfigureAwait(false);
    }
}
