using Microsoft.AspNetCore.Components;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Staging;
using SafeTest.Lifecycle;
using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Mounts.Mvc;
using SafeTest.Runtime;

namespace SafeTest.Mounts;

/// <summary>The app and the address of one render, be it of the whole app, a component or a view.</summary>
internal sealed record RenderTarget(TestScope Test, RunningApp App, Uri Url)
{
    /// <summary>The app and the browser start side by side.</summary>
    public static async Task<RenderTarget> StartAsync(TestSession session, string? url)
    {
        _ = DeepLinkTest.Current is null ? session.Browsing.Browser : null;
        var app = await session.App.ConfigureAwait(false);
        return new(session.Scope, app, app.Resolve(url));
    }

    /// <summary>The path for a mount, which unlike the whole app cannot be anywhere else.</summary>
    /// <param name="content">What is mounted, as a noun.</param>
    public string MountPath(string content) => Uri.Compare(Url, App.Address, UriComponents.SchemeAndServer, UriFormat.Unescaped, StringComparison.OrdinalIgnoreCase) == 0
        ? Mount.PathOf(Url.AbsoluteUri)
        : throw new SafeTestException($"{Url} is not in the app, so no {content} can be mounted there. Set RenderOptions.Url to a path, such as \"/orders\".");

    /// <summary>Tells the app what to show, in place of all that an earlier render has asked for.</summary>
    public Task PlanAsync(Mount? mount = null, RenderFragment? wrapper = null, MountMode? autoMode = null, ViewMount? view = null)
    {
        var plan = Test.Feature<StagePlan>();
        (plan.Mount, plan.Wrapper, plan.WrapperValues, plan.AutoMode) = (mount, wrapper, [], autoMode);
        Test.Feature<ViewPlan>().Mount = view;
        Test.Feature<LivePages>().Clear();
        return App.Link?.SendPlanAsync() ?? Task.CompletedTask;
    }

    /// <summary>Waits for a page to open. If it has bypassed an app that runs elsewhere, that is the error, and not a mount's time-out.</summary>
    public async Task<bool> CheckAsync(IPage page, Task<bool> opening)
    {
        await ((Task)opening).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (App.Link is { } link && App.Address.IsBaseOf(Url) && page.Url == Url.AbsoluteUri)
        {
            await link.EnsureReachedAsync().ConfigureAwait(false);
        }

        return await opening.ConfigureAwait(false);
    }
}
