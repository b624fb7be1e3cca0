using SafeTest.Features.Snapshots.Screenshots;

namespace SafeTest.Snapshots.Tests;

public abstract class InBrowser : InTemporaryFolder
{
    /// <summary>For a match that is meant to fail, and need not be waited for.</summary>
    protected static readonly ScreenshotOptions AtOnce = new() { Timeout = TimeSpan.Zero };

    private protected Picture Stored => Picture.Decode(File.ReadAllBytes(Baselines.Single()));

    private protected static Task OnPageAsync(string html, Func<InnerTest, Task> body) => InnerTest.RunAsync(async test =>
    {
        await test.Page.SetViewportSizeAsync(400, 300);
        await test.Page.SetContentAsync($"<!doctype html><body style='margin:0'>{html}");
        await body(test);
    });

    /// <summary>Makes the baseline that the test's first unnamed screenshot of this page is compared with.</summary>
    private protected Task RecordAsync(IPage page, ScreenshotOptions options = null) =>
        InnerTest.RunAsync(earlier => earlier.Updating().MatchScreenshotAsync(page, null, options ?? AtOnce, Source));

    private protected Task RecordAsync(ILocator locator, ScreenshotOptions options = null) =>
        InnerTest.RunAsync(earlier => earlier.Updating().MatchScreenshotAsync(locator, null, options ?? AtOnce, Source));
}
