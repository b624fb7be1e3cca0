using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Playwright;
using SafeTest.Blazor;
using SafeTest.Links;
using SafeTest.Points;
using SafeTest.Reuse;
using SafeTest.Sessions;

namespace SafeTest.Rendering;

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

        return OpenAsync(options, options?.Mode, wrapper?.Invoke(RouterSlot.Markup), null);
    }

    /// <param name="content">The markup.</param>
    /// <param name="component">The one component in it, where that is known. Its attributes give the defaults.</param>
    /// <param name="options">The test's options.</param>
    public Task<ILocator> MountAsync(RenderFragment content, Type? component, RenderOptions? options)
    {
        var layout = options?.Layout ?? component?.GetCustomAttribute<LayoutAttribute>()?.LayoutType;
        if (layout is not null && !(typeof(IComponent).IsAssignableFrom(layout) && layout.GetProperty("Body") is not null))
        {
            throw new SafeTestException($"{layout.Name} is not a layout. Set RenderOptions.Layout to a component that inherits LayoutComponentBase, or to typeof(NoLayout).");
        }

        var mode = options?.Mode ?? OwnMode(component);
        return OpenAsync(options, mode, null, (path, fallback) =>
            new Mount(content, path) { Layout = layout, Mode = mode, FallbackMode = fallback, HasStaticShell = mode == MountMode.Static });
    }

    public void NotifyChanged() => plan.NotifyChanged();

    private static MountMode? OwnMode(Type? component) => component?.GetCustomAttribute<RenderModeAttribute>()?.Mode switch
    {
        InteractiveServerRenderMode => MountMode.Server,
        InteractiveWebAssemblyRenderMode => MountMode.WebAssembly,
        _ => component?.IsDefined(typeof(ExcludeFromInteractiveRoutingAttribute)) == true ? MountMode.Static : null,
    };

    private static SafeTestException Unsupported(MountMode? mode, IReadOnlyList<MountMode> supported) => new($"The app does not support the mode {mode}. "
        + (supported is [] ? "It has one mode only, so leave RenderOptions.Mode out." : $"Set RenderOptions.Mode to one that it does ({string.Join(", ", supported)}), or add the mode in the app's Program."));

    private Task<ILocator> OpenAsync(RenderOptions? options, MountMode? mode, RenderFragment? wrapper, Func<string, MountMode?, Mount>? createMount)
    {
        options?.RefuseViewOptions();

        // A visitor sees a crash as anyone would, and stays in the test.
        return VisitedTest.Current is null ? session.Crashes.UnlessCrashedAsync(RunAsync()) : RunAsync();

        async Task<ILocator> RunAsync()
        {
            var target = await RenderTarget.StartAsync(session, options?.Url).ConfigureAwait(false);
            var (_, app, url) = target;
            if ((createMount is not null ? "A mount" : wrapper is not null ? "A wrapper" : mode is not null ? "RenderOptions.Mode" : null) is { } need)
            {
                app.LinkFor(need);
            }

            // An app with no Razor component endpoints has one interactive mode, which shows when its router starts.
            var supported = app.Modes;
            if (mode is { } wanted && (supported is [] ? wanted == MountMode.Static : !supported.Contains(wanted)))
            {
                throw Unsupported(mode, supported);
            }

            var mount = createMount?.Invoke(target.MountPath("component"), supported is [var first, ..] ? first : null);
            await target.PlanAsync(mount, wrapper, mode == MountMode.Static ? null : mode).ConfigureAwait(false);
            if (VisitedTest.Current is { } visit)
            {
                return await visit.ShowAsync(session.Scope, url).ConfigureAwait(false);
            }

            var wish = mount is null || mode == MountMode.Static ? null : new MountWish(url, mount, [.. session.Scope.Feature<TestOverrides>().All.Select(point => point.Info.Key.Id)]);
            var page = await session.Browsing.PageFor(wish).ConfigureAwait(false);
            return await target.CheckAsync(page, new PageOpener(session, page, url, mount).OpenAsync(options?.Timeout, wish)).ConfigureAwait(false)
                ? page.Locator(mount is null ? "body" : $"[{Stage.RootAttribute}]")
                : throw Unsupported(mode, supported);
        }
    }
}
