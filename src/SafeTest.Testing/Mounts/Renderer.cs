using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.Playwright;
using SafeTest.Blazor.Staging;
using SafeTest.Browsers.Reuse;
using SafeTest.Core.Evidence;
using SafeTest.Core.Points;
using SafeTest.Lifecycle;
using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Mounts.Blazor;
using SafeTest.Mounts.Pages;

namespace SafeTest.Mounts;

/// <summary>What the forms of <c>RenderAsync</c> come down to: tell the app's router what to show, then open the page.</summary>
internal sealed class Renderer(TestSession session)
{
    private readonly StagePlan plan = session.Scope.Feature<StagePlan>();

    public Task<ILocator> OpenAppAsync(RenderFragment<RenderFragment>? wrapper, RenderOptions? options)
    {
        if (options is { Mode: MountMode.Static } or { Layout: not null })
        {
            throw new SafeTestException("RenderOptions.Layout and the mode Static are for mounts; the whole app's pages have their own. Remove them, or mount the page with RenderAsync<T>().");
        }

        var wrapped = wrapper?.Invoke(RouterSlot.Markup);
        var mode = options?.Mode is MountMode.Natural ? null : options?.Mode;
        return RunAsync(options, async target =>
        {
            if (wrapped is not null || mode is not null)
            {
                target.App.LinkFor(wrapped is not null ? "A wrapper" : "RenderOptions.Mode");
            }

            new MountModes(null, target.App.Modes, session.Settings).Check(mode, mode);
            await target.PlanAsync(wrapper: wrapped, autoMode: mode).ConfigureAwait(false);
            return (await OpenAsync(target, null, null, options).ConfigureAwait(false))!;
        });
    }

    public Task<ILocator> MountAsync(ComponentMarkup markup, RenderOptions? options) => MountAsync(markup.Render, markup, options);

    public Task<ILocator> MountAsync(RenderFragment markup, RenderOptions? options) => MountAsync(markup, null, options);

    public void NotifyChanged() => plan.NotifyChanged();

    /// <param name="content">The markup.</param>
    /// <param name="markup">The same, if the test has named a component and its parameters. Its attributes give the defaults.</param>
    /// <param name="options">The test's options.</param>
    private Task<ILocator> MountAsync(RenderFragment content, ComponentMarkup? markup, RenderOptions? options)
    {
        var layout = options?.Layout ?? markup?.Component.GetCustomAttribute<LayoutAttribute>()?.LayoutType;
        if (layout is not null && !(typeof(IComponent).IsAssignableFrom(layout) && layout.GetProperty("Body") is not null))
        {
            throw new SafeTestException($"{layout.Name} is not a layout. Set RenderOptions.Layout to a component that inherits LayoutComponentBase, or to typeof(NoLayout).");
        }

        return RunAsync(options, async target =>
        {
            target.App.LinkFor("A mount");
            var component = markup ?? (MarkupRoot.Of(content) is { } root ? new(root) : null);
            var modes = new MountModes(component, target.App.Modes, session.Settings);
            var choice = modes.Choose(options?.Mode ?? await OnlyModeAsync(target).ConfigureAwait(false));
            var path = target.MountPath("component");
            var route = new MountRoute(markup, target, isGiven: options?.Url is not null);
            var mount = new Mount(content, path)
            {
                Layout = layout,
                Mode = choice.Mode,
                FallbackMode = choice.Fallback,
                HasStaticShell = choice.Mode == MountMode.Static,
                YieldsRoot = route.YieldsRoot,
                PageName = route.PageName,
                FollowsRoutes = route.Follows,
            };

            // As the mount starts, so that the hint is there before a crash in the component.
            mount.Starting += _ => AddHint(modes.Hint(choice, mount.RouterMode));
            AddHint(route.Hint);
            await target.PlanAsync(mount, autoMode: choice.Auto).ConfigureAwait(false);

            string[] overridden = [.. session.Scope.Feature<TestOverrides>().All.Select(point => point.Info.Key.Id)];
            var wish = choice.Mode == MountMode.Static ? null : new MountWish(target.Url, mount, choice, overridden);
            return await OpenAsync(target, mount, wish, options).ConfigureAwait(false) ?? throw modes.Unsupported(choice.Mode, options?.Mode);
        });
    }

    /// <summary>With JavaScript off, a mount can only be static.</summary>
    private async Task<MountMode?> OnlyModeAsync(RenderTarget target)
    {
        var mayBeStatic = DeepLinkTest.Current is null && target.App.Modes.Contains(MountMode.Static);
        return mayBeStatic && !await session.Browsing.RunsScriptsAsync().ConfigureAwait(false) ? MountMode.Static : null;
    }

    private Task<ILocator> RunAsync(RenderOptions? options, Func<RenderTarget, Task<ILocator>> render)
    {
        options?.RefuseViewOptions();

        // A visitor sees a crash as anyone would, and stays in the test.
        return DeepLinkTest.Current is null ? session.Crashes.UnlessCrashedAsync(StartAsync()) : StartAsync();

        async Task<ILocator> StartAsync() => await render(await RenderTarget.StartAsync(session, options?.Url).ConfigureAwait(false)).ConfigureAwait(false);
    }

    /// <returns>Null if the app cannot run the mount in its mode.</returns>
    private async Task<ILocator?> OpenAsync(RenderTarget target, Mount? mount, MountWish? wish, RenderOptions? options)
    {
        if (DeepLinkTest.Current is { } visit)
        {
            return await visit.ShowAsync(session.Scope, target.Url).ConfigureAwait(false);
        }

        var page = await session.Browsing.PageFor(wish).ConfigureAwait(false);
        var opening = new PageOpener(session, page, target.Url, mount).OpenAsync(options?.Timeout, wish);
        return await target.CheckAsync(page, opening).ConfigureAwait(false) ? page.Locator(mount is null ? "body" : $"[{Stage.RootAttribute}]") : null;
    }

    private void AddHint(string? hint)
    {
        var hints = session.Scope.Feature<TestEvidence>().FailureHints;
        if (hint is not null && !hints.Contains(hint))
        {
            hints.Enqueue(hint);
        }
    }
}
