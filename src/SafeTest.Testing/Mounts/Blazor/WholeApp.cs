using Microsoft.AspNetCore.Components;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Staging;
using SafeTest.Mounts.Pages;

namespace SafeTest.Mounts.Blazor;

/// <summary>The app's own page at an address. In a Blazor app, a test can wrap it and say where Auto components run.</summary>
internal sealed class WholeApp(StagePlan plan, RenderFragment? wrapped, MountMode? autoMode, TimeSpan? timeout) : IMount
{
    public static Task<ILocator> RenderAsync(
        Renderer renderer, MountSettings settings, RenderFragment<RenderFragment>? wrapper, RenderOptions? options)
    {
        if (options is { Mode: MountMode.Static } or { Layout: not null })
        {
            throw new SafeTestException(
                "RenderOptions.Layout and the mode Static are for mounts; the whole app's pages have their own. "
                + "Remove them, or mount the page with RenderAsync<T>().");
        }

        var wrapped = wrapper?.Invoke(RouterSlot.Markup);
        var mode = options?.Mode is MountMode.Natural ? null : options?.Mode;
        options?.RefuseViewOptions();
        return renderer.RenderAsync(options?.Url, target =>
        {
            if (wrapped is not null || mode is not null)
            {
                target.App.RequireControl(wrapped is not null ? "A wrapper" : "RenderOptions.Mode");
            }

            new MountModes(null, target.App.Modes, settings).Check(mode, mode);
            return Task.FromResult<IMount>(new WholeApp(target.Test.StagePlan, wrapped, mode, options?.Timeout));
        });
    }

    public void Plan() => plan.Reset(wrapper: wrapped, autoMode: autoMode);

    public async Task<ILocator> WaitAsync(PageOpener opener)
    {
        var page = await opener.OpenAsync(new(timeout) { ChangesPage = wrapped is not null }).ConfigureAwait(false);
        return page.Locator("body");
    }

    public void Clear() => plan.Reset();
}
