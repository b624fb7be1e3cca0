using Microsoft.Playwright;

namespace SafeTest.Browsers.Contexts;

/// <summary>Takes a screenshot of a page as its test left it, even if a script or a navigation in the page never ends.</summary>
internal sealed class FailureScreenshot
{
    private const float FirstTryMs = 3_000;
    private const float SecondTryMs = 10_000;

    private readonly IPage page;
    private readonly Task<ICDPSession?> devTools;

    // A page that hangs accepts no new DevTools session, so this one is opened with the page.
    public FailureScreenshot(IPage page)
    {
        this.page = page;
        devTools = AttachAsync(page);
    }

    public IPage Page => page;

    public Task Attached => devTools;

    public async Task SaveAsync(string file)
    {
        try
        {
            // Playwright hides the caret by changing the page, which a test that is still running could see.
            await page.ScreenshotAsync(new() { Path = file, Timeout = FirstTryMs, Caret = ScreenshotCaret.Initial }).ConfigureAwait(false);
        }
        catch (TimeoutException) when (devTools is { IsCompletedSuccessfully: true, Result: { } session })
        {
            var png = await ForceAsync(session).WaitAsync(TimeSpan.FromMilliseconds(SecondTryMs)).ConfigureAwait(false);
            await File.WriteAllBytesAsync(file, png).ConfigureAwait(false);
        }
    }

    private static async Task<byte[]> ForceAsync(ICDPSession session)
    {
        await session.SendAsync("Page.stopLoading").ConfigureAwait(false);
        await session.SendAsync("Runtime.terminateExecution").ConfigureAwait(false);
        var screenshot = await session.SendAsync("Page.captureScreenshot").ConfigureAwait(false);
        return screenshot!.Value.GetProperty("data").GetBytesFromBase64();
    }

    private static async Task<ICDPSession?> AttachAsync(IPage page)
    {
        try
        {
            var isChromium = page.Context.Browser?.BrowserType.Name == BrowserType.Chromium;
            return isChromium ? await page.Context.NewCDPSessionAsync(page).ConfigureAwait(false) : null;
        }
        catch (PlaywrightException)
        {
            // The page has closed already.
            return null;
        }
    }
}
