using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Mounting;
using SafeTest.Blazor;
using SafeTest.Hosting;
using SafeTest.Sessions;

namespace SafeTest.Rendering;

/// <summary>What the forms of <c>RenderAsync</c> come down to: tell the app's router what to show, then open the page.</summary>
internal sealed class Renderer(TestSession session)
{
    private readonly StagePlan plan = session.Scope.Feature<StagePlan>();

    public Task<ILocator> OpenAppAsync(RenderFragment<RenderFragment>? wrapper, RenderOptions? options)
    {
        if (options is { Mode: not null } or { Layout: not null })
        {
            throw new SafeTestException("RenderOptions.Mode and Layout are for mounts; the whole app's pages have their own. Remove them, or mount the page with RenderAsync<T>().");
        }

        return OpenAsync(options, wrapper, (_, _) => null);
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

        return OpenAsync(options, null, (app, url) =>
        {
            var supported = app.Services.GetRequiredService<StageEndpoint>().Modes;
            var mode = options?.Mode ?? OwnMode(component);
            EnsureSupported(mode, supported);
            return new Mount(content, Mount.PathOf(url.AbsoluteUri)) { Layout = layout, Mode = mode, FallbackMode = supported is [var first, ..] ? first : null };
        });
    }

    public void NotifyChanged() => plan.Mount?.NotifyChanged();

    private static MountMode? OwnMode(Type? component) => component?.GetCustomAttribute<RenderModeAttribute>()?.Mode switch
    {
        InteractiveServerRenderMode => MountMode.Server,
        InteractiveWebAssemblyRenderMode => MountMode.WebAssembly,
        _ => component?.IsDefined(typeof(ExcludeFromInteractiveRoutingAttribute)) == true ? MountMode.Static : null,
    };

    private static void EnsureSupported(MountMode? mode, IReadOnlyList<MountMode> supported)
    {
        // An app with no Razor component endpoints hosts its router on a circuit from a Razor page.
        if (mode is { } wanted && !(supported is [] ? [MountMode.Server] : supported).Contains(wanted))
        {
            throw new SafeTestException($"The app does not support the mode {wanted}. Set RenderOptions.Mode to one that it does ({string.Join(", ", supported.DefaultIfEmpty())}), or add the mode in the app's Program.");
        }

        if (mode == MountMode.WebAssembly || (mode is null && supported is [MountMode.WebAssembly, ..]))
        {
            throw new SafeTestException("SafeTest cannot mount a component in WebAssembly. Set RenderOptions.Mode to Server or Static.");
        }
    }

    private Task<ILocator> OpenAsync(RenderOptions? options, RenderFragment<RenderFragment>? wrapper, Func<RunningApp, Uri, Mount?> createMount)
    {
        return session.Crashes.UnlessCrashedAsync(RunAsync());

        async Task<ILocator> RunAsync()
        {
            var starting = session.App;
            var page = await session.Browsing.Page.ConfigureAwait(false);
            var app = await starting.ConfigureAwait(false);
            var url = new Uri(app.Address, new Uri(options?.Url ?? "/", UriKind.RelativeOrAbsolute));
            var mount = createMount(app, url);
            (plan.Mount, plan.Wrapper, plan.WrapperValues) = (mount, wrapper, []);
            await new PageOpener(session, page, url, mount).OpenAsync(options?.Timeout).ConfigureAwait(false);
            return page.Locator(mount is null ? "body" : $"[{Stage.RootAttribute}]");
        }
    }
}
