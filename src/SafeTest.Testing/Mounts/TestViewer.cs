using Microsoft.Playwright;
using SafeTest.Browsers;
using SafeTest.Browsers.Launching;
using SafeTest.Core.Tests;
using SafeTest.Mounts.Pages;

namespace SafeTest.Mounts;

/// <summary>Shows mounts in the test's own page.</summary>
/// <param name="test">The test.</param>
/// <param name="browser">The test's browser.</param>
/// <param name="page">The test's page.</param>
/// <param name="beforeNavigate">Runs the <c>BeforeNavigate</c> hooks.</param>
internal sealed class TestViewer(TestState test, TestBrowser browser, TestPage page, Func<IPage, Uri, Task> beforeNavigate) : IViewer
{
    public void Prepare() => _ = browser.GetAsync();

    public Task<bool> RunsScriptsAsync() => page.RunsScriptsAsync();

    public Task<IPage> RequirePageAsync() => page.GetForAsync(null);

    public Task<ILocator> ShowAsync(IMount mount, RenderTarget target) =>
        mount.WaitAsync(new PageOpener(test, page, target.App, target.Url, beforeNavigate));

    public Task<ILocator> WatchAsync(Task<ILocator> render) => test.Crashes.UnlessCrashedAsync(render);
}
