using Microsoft.Playwright;
using SafeTest.Blazor.Staging;
using SafeTest.Browsers.Reuse;
using SafeTest.Core.Tests;
using SafeTest.JavaScript.Linking;
using SafeTest.JavaScript.Serving;
using SafeTest.Mounts;
using SafeTest.Mounts.Pages;

namespace SafeTest.JavaScript.Mounts;

/// <summary>A component that the test build shows in place of a page, or around the whole app.</summary>
internal sealed class JsMount(RenderTarget target, MountPlan plan, TimeSpan? timeout) : IMount, IScriptedMount
{
    private readonly TestState test = target.Test;
    private readonly JsPage jsPage = JsPage.Of(target.Test);
    private volatile bool isShown;
    private volatile bool wrapsApp;

    public bool IsShown => isShown;

    public string Document
    {
        get
        {
            var build = test.Scope.Feature<TestFrontEnd>().Build;
            var path = Uri.UnescapeDataString(target.Url.AbsolutePath);
            var file = path.StartsWith(build.Base, StringComparison.Ordinal) ? path[build.Base.Length..] : path;
            string[] candidates = [file, $"{file.TrimEnd('/')}/{TestBuild.Document}".TrimStart('/')];
            return candidates.FirstOrDefault(each => build.Files.GetFileInfo(each).Exists) ?? TestBuild.Document;
        }
    }

    /// <summary>A module reads a constant once, and keeps the value for as long as its page lives.</summary>
    public string? LastingChange =>
        test.Overrides.All.FirstOrDefault(point => JsPoints.IsConstant(point.Info)) is { } constant
            ? $"it overrode the constant {constant.Info.Name}"
            : null;

    public static Task<ILocator> RenderAsync(Renderer renderer, JsObject component, RenderOptions options)
    {
        RefuseOtherOptions(options);
        return renderer.RenderAsync(options.Url, async target =>
        {
            TestFrontEnd.RequireServed(target.App, "A mount");
            _ = target.MountPath("component");
            if (!await target.Viewer.RunsScriptsAsync().ConfigureAwait(false))
            {
                throw new SafeTestException(
                    "JavaScript is off in this test's context, so nothing can be mounted. Turn JavaScriptEnabled on.");
            }

            return new JsMount(target, new(component, target.Url, isAddressGiven: options.Url is not null), options.Timeout);
        });
    }

    public void Plan()
    {
        jsPage.Plan = plan;
        jsPage.Told += OnTold;
    }

    public async Task<ILocator> WaitAsync(PageOpener opener)
    {
        var expectedCrash = test.Crashes.NextExpectedCrash;
        string[] overridden = [.. test.Overrides.All.Select(point => point.Info.Key.Id)];
        var wish = LastingChange is null ? new MountWish(target.Url, overridden) { Scripted = this } : null;
        var page = await opener.OpenAsync(new(timeout) { Wish = wish }).ConfigureAwait(false);
        if (!isShown && !expectedCrash.IsCompleted && test.HeldCalls.Waiting.Count == 0)
        {
            throw NotShown(page.Url);
        }

        return page.Locator(wrapsApp ? "body" : $"[{Stage.RootAttribute}]");
    }

    public void Clear()
    {
        jsPage.Plan = null;
        jsPage.Told -= OnTold;
    }

    public async Task LoadEmptyAsync(Func<Task> open)
    {
        jsPage.Plan = MountPlan.Reuse;
        try
        {
            await open().ConfigureAwait(false);
        }
        finally
        {
            jsPage.Plan = plan;
        }
    }

    private static void RefuseOtherOptions(RenderOptions options)
    {
        var name = options switch
        {
            { Mode: not (null or MountMode.Natural) } => nameof(options.Mode),
            { Layout: not null } => nameof(options.Layout),
            { LayoutName: not null } => nameof(options.LayoutName),
            { ViewData.Count: > 0 } => nameof(options.ViewData),
            _ => null,
        };
        if (name is not null)
        {
            throw new SafeTestException(
                $"RenderOptions.{name} does not apply to a JavaScript component, so leave it out. "
                + "The mount gets the layout that the app has at RenderOptions.Url.");
        }
    }

    private void OnTold(string what, JsValue? detail)
    {
        wrapsApp |= what == "wrapped";
        isShown |= what is "shown" or "wrapped";
    }

    private SafeTestException NotShown(string pageUrl)
    {
        if (Mount.PathOf(pageUrl) != Mount.PathOf(target.Url.AbsoluteUri))
        {
            return new(Obstacles.WentElsewhere(pageUrl));
        }

        return new(
            $"The page at {target.Url.AbsolutePath} is not the front end's, so nothing can be mounted there. "
            + "Set RenderOptions.Url to an address at which the app sends the front end's index.html.");
    }
}
