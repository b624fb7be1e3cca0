using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Tests;
using SafeTest.Mounts.Pages;

namespace SafeTest.Mounts.Mvc;

/// <summary>A partial view or a view component, which the server renders in place of a page.</summary>
internal sealed class MvcMount(TestState test, IPage page, MountedView view) : IMount
{
    private readonly ViewPlan plan = test.Scope.Feature<ViewPlan>();

    public static Task<ILocator> RenderAsync(Renderer renderer, IViewContent content, RenderOptions options)
    {
        CheckOptions(options);
        return renderer.RenderAsync(options.Url, async target =>
        {
            var page = await target.Viewer.RequirePageAsync().ConfigureAwait(false);
            CheckSupport(target.App);
            return new MvcMount(target.Test, page, new MountedView(content, target.MountPath("view"), options));
        });
    }

    public void Plan() => plan.Mount = view;

    public async Task<ILocator> WaitAsync(PageOpener opener)
    {
        var expectedCrash = test.Crashes.NextExpectedCrash;
        var request = new PageRequest(view.Options.Timeout)
        {
            ChangesPage = true,
            AdviceOnHeldCalls = "A view has no loading state, so use Returns().",
        };
        try
        {
            await opener.OpenAsync(request).ConfigureAwait(false);
        }
        catch (PlaywrightException) when (view is { WasRendered: false, Answer: not null })
        {
            // A browser may count an error status with no body as a failed navigation.
        }

        if (!view.WasRendered && !expectedCrash.IsCompleted)
        {
            throw view.Mistake ?? NotShown();
        }

        return page.Locator($"[{Stage.RootAttribute}]");
    }

    public void Clear() => plan.Mount = null;

    private static void CheckOptions(RenderOptions options)
    {
        if (options.Mode is not (null or MountMode.Static or MountMode.Natural))
        {
            throw new SafeTestException(
                $"A view is rendered to HTML on the server, so it has no mode {options.Mode}. Leave RenderOptions.Mode out.");
        }

        if (options.Layout is { } layout && (layout != typeof(NoLayout) || options.LayoutName is not null))
        {
            throw new SafeTestException(
                "A view's layout is a .cshtml file. "
                + "Either set RenderOptions.LayoutName, as in LayoutName = \"_Layout\", or set Layout to typeof(NoLayout) for none.");
        }
    }

    private static void CheckSupport(IAppUnderTest app)
    {
        if (!app.IsInProcess)
        {
            throw new SafeTestException(
                "A view can be mounted only in an app that the tests start, and SAFETEST_URL names one that runs elsewhere. "
                + "Open a page that has the view with RenderAsync(url), or unset SAFETEST_URL.");
        }

        var services = app.Running.Services;
        if (services.GetService<ViewEndpoint>() is null)
        {
            throw new SafeTestException(
                "The app has no Razor views: its Program calls neither AddControllersWithViews() nor AddRazorPages(). "
                + "To mount a Blazor component, use RenderAsync<T>().");
        }

        if (!services.GetRequiredService<IOptions<MvcOptions>>().Value.EnableEndpointRouting)
        {
            throw new SafeTestException(
                "Mounting a view needs endpoint routing, and the app turns EnableEndpointRouting off. "
                + "Open a page that has the view with RenderAsync(url).");
        }
    }

    private SafeTestException NotShown()
    {
        var answer = view.Answer?.Location is { } location ? $"a redirect to {location}" : $"status {view.Answer?.Status}";
        return new(
            $"The app answered {view.Path} with {answer} before the view was rendered. "
            + "If a middleware or a global filter needs a signed-in user, sign in first; "
            + "otherwise set RenderOptions.Url to an address that it lets through.");
    }
}
