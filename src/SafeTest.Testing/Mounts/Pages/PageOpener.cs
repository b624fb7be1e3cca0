using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Browsers;
using SafeTest.Core.Tests;

namespace SafeTest.Mounts.Pages;

/// <summary>Opens one address of an app in the test's page.</summary>
/// <param name="test">The test.</param>
/// <param name="testPage">The test's page.</param>
/// <param name="app">The app.</param>
/// <param name="url">The address.</param>
/// <param name="beforeNavigate">Runs the <c>BeforeNavigate</c> hooks.</param>
internal sealed class PageOpener(TestState test, TestPage testPage, IAppUnderTest app, Uri url, Func<IPage, Uri, Task> beforeNavigate)
{
    /// <returns>The page, once it is interactive.</returns>
    public async Task<IPage> OpenAsync(PageRequest request)
    {
        var page = await testPage.GetForAsync(request.Wish).ConfigureAwait(false);
        var loading = LoadAsync(page, request);
        await loading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // If the page has bypassed the app, that is the error, and not a mount's time-out.
        if (page.Url == url.AbsoluteUri)
        {
            await app.CheckPageAsync(url).ConfigureAwait(false);
        }

        await loading.ConfigureAwait(false);
        return page;
    }

    private async Task LoadAsync(IPage page, PageRequest request)
    {
        await beforeNavigate(page, url).ConfigureAwait(false);
        await new PageLoad(test, testPage, app, page, url, request).RunAsync().ConfigureAwait(false);
    }
}
