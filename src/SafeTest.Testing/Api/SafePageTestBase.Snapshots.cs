using System.Runtime.CompilerServices;
using Microsoft.Playwright;
using SafeTest.Features.Snapshots.CallText;
using SafeTest.Features.Snapshots.Screenshots;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>Waits until a page looks like its baseline, which lies under <c>__snapshots__</c> beside the test's file.</summary>
    /// <param name="page">The page. Its viewport is taken, unless <see cref="ScreenshotOptions.FullPage"/> is set.</param>
    /// <param name="name">Tells this screenshot from the test's others. Without one, they are numbered.</param>
    /// <param name="options">Masks, tolerances and the time limit.</param>
    /// <param name="sourceFile">The file that the baseline lies beside. The compiler fills it in.</param>
    public Task MatchScreenshotAsync(
        IPage page, string? name = null, ScreenshotOptions? options = null, [CallerFilePath] string sourceFile = "")
    {
        ArgumentNullException.ThrowIfNull(page);
        return MatchAsync(new Camera(page, null, options ?? new()), name, sourceFile);
    }

    /// <summary>
    /// Waits until an element or a mount looks like its baseline, which lies under <c>__snapshots__</c> beside the test's file.
    /// </summary>
    /// <param name="locator">One element, or what <c>RenderAsync</c> has returned.</param>
    /// <param name="name">Tells this screenshot from the test's others. Without one, they are numbered.</param>
    /// <param name="options">Masks, tolerances and the time limit.</param>
    /// <param name="sourceFile">The file that the baseline lies beside. The compiler fills it in.</param>
    public Task MatchScreenshotAsync(
        ILocator locator, string? name = null, ScreenshotOptions? options = null, [CallerFilePath] string sourceFile = "")
    {
        ArgumentNullException.ThrowIfNull(locator);
        return MatchAsync(new Camera(locator.Page, locator, options ?? new()), name, sourceFile);
    }

    /// <summary>
    /// Waits until the calls so far are those in a text file, which lies under <c>__snapshots__</c> beside the test's file.
    /// </summary>
    /// <param name="pointOrSpy">An override point that is recording, or a spy.</param>
    /// <param name="name">Tells this snapshot from the test's others. Without one, they are numbered.</param>
    /// <param name="sourceFile">The file that the baseline lies beside. The compiler fills it in.</param>
    public Task MatchCallsAsync<TAssertions>(
        ICallSource<TAssertions> pointOrSpy, string? name = null, [CallerFilePath] string sourceFile = "")
    {
        ArgumentNullException.ThrowIfNull(pointOrSpy);
        var log = pointOrSpy.Log;
        var baseline = Session.Baselines.Next(DescribeTest(), name, "calls.txt", sourceFile);
        return new CallsMatch(log, baseline, Session.State.Crashes).RunAsync();
    }

    private Task MatchAsync(Camera camera, string? name, string sourceFile)
    {
        var baseline = Session.Baselines.Next(DescribeTest(), name, $"{camera.Platform}.png", sourceFile);
        return new ScreenshotMatch(camera, baseline, Session.State.Crashes, Session.Comparisons).RunAsync();
    }
}
