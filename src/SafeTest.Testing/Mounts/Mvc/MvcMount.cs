using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Staging;
using SafeTest.Lifecycle;
using SafeTest.Mounts.Pages;

namespace SafeTest.Mounts.Mvc;

/// <summary>The test's side of mounting a view: tell the app what to show, open the page, and say why if it was not shown.</summary>
internal sealed class MvcMount(TestSession session, IViewContent content, RenderOptions options)
{
    public Task<ILocator> OpenAsync()
    {
        if (options.Mode is not (null or MountMode.Static or MountMode.Natural))
        {
            throw new SafeTestException($"A view is rendered to HTML on the server, so it has no mode {options.Mode}. Leave RenderOptions.Mode out.");
        }

        if (options.Layout is { } layout && (layout != typeof(NoLayout) || options.LayoutName is not null))
        {
            throw new SafeTestException("A view's layout is a .cshtml file. Either set RenderOptions.LayoutName, as in LayoutName = \"_Layout\", or set Layout to typeof(NoLayout) for none.");
        }

        return session.Crashes.UnlessCrashedAsync(RunAsync());
    }

    private static void CheckSupport(RunningApp running)
    {
        if (running.IsElsewhere)
        {
            throw new SafeTestException("A view can be mounted only in an app that the tests start, and SAFETEST_URL names one that runs elsewhere. Open a page that has the view with RenderAsync(url), or unset SAFETEST_URL.");
        }

        var app = running.Services;
        if (app.GetService<ViewEndpoint>() is null)
        {
            throw new SafeTestException("The app has no Razor views: its Program calls neither AddControllersWithViews() nor AddRazorPages(). To mount a Blazor component, use RenderAsync<T>().");
        }

        if (!app.GetRequiredService<IOptions<MvcOptions>>().Value.EnableEndpointRouting)
        {
            throw new SafeTestException("Mounting a view needs endpoint routing, and the app turns EnableEndpointRouting off. Open a page that has the view with RenderAsync(url).");
        }
    }

    private static SafeTestException NotShown(ViewMount mount) => mount.Mistake ?? new(
        $"The app answered {mount.Path} with {(mount.Answer?.Location is { } target ? $"a redirect to {target}" : $"status {mount.Answer?.Status}")} before the view was rendered. "
        + "If a middleware or a global filter needs a signed-in user, sign in first; otherwise set RenderOptions.Url to an address that it lets through.");

    private async Task<ILocator> RunAsync()
    {
        var target = await RenderTarget.StartAsync(session, options.Url).ConfigureAwait(false);
        var page = await session.Browsing.PageFor(null).ConfigureAwait(false);
        CheckSupport(target.App);
        var mount = new ViewMount(content, target.MountPath("view"), options);
        await target.PlanAsync(view: mount).ConfigureAwait(false);

        var expectedCrash = session.Crashes.NextExpectedCrash;
        try
        {
            await new PageOpener(session, page, target.Url, null).OpenAsync(options.Timeout).ConfigureAwait(false);
        }
        catch (PlaywrightException) when (mount is { WasRendered: false, Answer: not null })
        {
            // A browser may count an error status with no body as a failed navigation.
        }

        return mount.WasRendered || expectedCrash.IsCompleted ? page.Locator($"[{Stage.RootAttribute}]") : throw NotShown(mount);
    }
}
