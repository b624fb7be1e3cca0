using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Staging;
using SafeTest.Browsers.Reuse;
using SafeTest.Core.Tests;
using SafeTest.Mounts.Pages;

namespace SafeTest.Mounts.Blazor;

/// <summary>A Blazor component or Razor markup, which the app's router shows in place of a page.</summary>
internal sealed class ComponentMount(RenderTarget target, Mount mount, MountModes modes, ModeChoice choice, RenderOptions? options) : IMount
{
    /// <param name="renderer">The test's renderer.</param>
    /// <param name="settings">The test's settings.</param>
    /// <param name="content">The markup.</param>
    /// <param name="named">The same, if the test has named a component and its parameters. Its attributes give the defaults.</param>
    /// <param name="options">The test's options.</param>
    public static Task<ILocator> RenderAsync(
        Renderer renderer, MountSettings settings, RenderFragment content, ComponentMarkup? named, RenderOptions? options)
    {
        var layout = ChooseLayout(named, options);
        options?.RefuseViewOptions();
        return renderer.RenderAsync(options?.Url, CreateAsync);

        async Task<IMount> CreateAsync(RenderTarget target)
        {
            target.App.RequireControl("A mount");
            var component = named ?? (MarkupRoot.Of(content) is { } root ? new(root) : null);
            var modes = new MountModes(component, target.App.Modes, settings);
            var choice = modes.Choose(options?.Mode ?? await OnlyModeAsync(target).ConfigureAwait(false));
            var path = target.MountPath("component");
            var route = new MountRoute(named, target, isGiven: options?.Url is not null);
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
            mount.Starting += _ => AddHint(target.Test, modes.Hint(choice, mount.RouterMode));
            AddHint(target.Test, route.Hint);
            return new ComponentMount(target, mount, modes, choice, options);
        }
    }

    public void Plan() => target.Test.StagePlan.Reset(mount, autoMode: choice.Auto);

    public async Task<ILocator> WaitAsync(PageOpener opener)
    {
        string[] overridden = [.. target.Test.Overrides.All.Select(point => point.Info.Key.Id)];
        var request = new PageRequest(options?.Timeout)
        {
            ChangesPage = true,
            Mount = mount,
            Wish = choice.Mode == MountMode.Static ? null : new(target.Url, overridden) { Mount = mount, Modes = choice },
        };
        var page = await opener.OpenAsync(request).ConfigureAwait(false);
        if (mount.Started is { IsCompleted: true, Result: false })
        {
            throw modes.Unsupported(choice.Mode, options?.Mode);
        }

        return page.Locator($"[{Stage.RootAttribute}]");
    }

    public void Clear() => target.Test.StagePlan.Reset();

    private static Type? ChooseLayout(ComponentMarkup? named, RenderOptions? options)
    {
        var layout = options?.Layout ?? named?.Component.GetCustomAttribute<LayoutAttribute>()?.LayoutType;
        if (layout is not null && !(typeof(IComponent).IsAssignableFrom(layout) && layout.GetProperty("Body") is not null))
        {
            throw new SafeTestException(
                $"{layout.Name} is not a layout. "
                + "Set RenderOptions.Layout to a component that inherits LayoutComponentBase, or to typeof(NoLayout).");
        }

        return layout;
    }

    /// <summary>With JavaScript off, a mount can only be static.</summary>
    private static async Task<MountMode?> OnlyModeAsync(RenderTarget target)
    {
        var mayBeStatic = target.App.Modes.Contains(MountMode.Static);
        return mayBeStatic && !await target.Viewer.RunsScriptsAsync().ConfigureAwait(false) ? MountMode.Static : null;
    }

    private static void AddHint(TestState test, string? hint)
    {
        var hints = test.Evidence.FailureHints;
        if (hint is not null && !hints.Contains(hint))
        {
            hints.Enqueue(hint);
        }
    }
}
