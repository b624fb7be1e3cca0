using static SafeTest.Snapshots.Tests.Pictures;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class StillnessTests : InBrowser
{
    private static readonly ScreenshotOptions Endless = new() { Timeout = Timeout.InfiniteTimeSpan };

    [TestMethod]
    public Task Animations_and_the_caret_are_not_in_the_picture() => OnPageAsync(
        """
        <style>@keyframes spin { to { rotate: 360deg } } @keyframes grow { from { width: 1px } } div { width: 40px; height: 10px; background: #00f }</style>
        <slot><div style='animation:spin 1s linear infinite'></div><div style='width:60px;animation:grow 600s'></div>
        <input style='display:block;border:0;outline:0;padding:0;width:30px;height:20px;caret-color:#f00'></slot>
        """,
        async test =>
        {
            await test.Page.Locator("input").FocusAsync();

            await RecordAsync(test.Page.Locator("slot"));

            Assert.AreEqual((60, 40, 1000, 0), (Stored.Width, Stored.Height, Stored.CountOf(Rgb(0, 0, 255)), Stored.CountOf(Rgb(255, 0, 0))));
            Assert.AreEqual("running", await test.Page.EvaluateAsync<string>("document.getAnimations()[0].playState"));
        });

    [TestMethod]
    public Task A_picture_that_keeps_changing_is_no_baseline_until_it_is_masked() => OnPageAsync("<p style='width:200px'>0</p>", async test =>
    {
        var counter = test.Page.Locator("p");
        await counter.EvaluateAsync("p => { const count = () => { p.textContent++; requestAnimationFrame(count); }; count(); }");

        Assert.Contains("did not hold still", await FailureOf(test.Updating().MatchScreenshotAsync(test.Page, null, AtOnce, Source)));
        Assert.IsEmpty(Baselines);
        Assert.HasCount(1, test.Comparisons);

        await RecordAsync(test.Page, new() { Mask = [counter], Timeout = TimeSpan.Zero });
        Assert.HasCount(1, Baselines);
    });

    [TestMethod]
    public Task A_match_waits_for_the_page_to_become_the_baseline() => OnPageAsync("<p>Done</p><input>", async test =>
    {
        await RecordAsync(test.Page);

        // Each shot hides the caret by a style, which lets the page change only after it has been seen still and wrong.
        await test.Page.Locator("p").EvaluateAsync(
            """
            p => {
              let touches = 0;
              p.textContent = 'Loading';
              new MutationObserver(() => ++touches === 6 && (p.textContent = 'Done')).observe(p.nextSibling, { attributes: true });
            }
            """);

        await test.MatchScreenshotAsync(test.Page, null, new() { Timeout = TimeSpan.FromSeconds(30) }, Source);

        Assert.AreEqual("Done", await test.Page.Locator("p").TextContentAsync());
        Assert.IsEmpty(test.Comparisons);
    });

    [TestMethod]
    public Task No_picture_is_taken_while_a_font_loads() => OnPageAsync("<p>Tea</p>", async test =>
    {
        var request = new TaskCompletionSource<IRoute>(TaskCreationOptions.RunContinuationsAsynchronously);
        await test.Page.RouteAsync("**/slow.woff2", request.SetResult);
        await test.Page.AddStyleTagAsync(new() { Content = $"@font-face {{ font-family: Slow; src: url({test.AppUrl}slow.woff2) }} p {{ font-family: Slow }}" });

        Assert.Contains("fonts are still loading (Slow)", await FailureOf(RecordAsync(test.Page)));
        var waiting = RecordAsync(test.Page, Endless);
        await (await request.Task).AbortAsync();
        await waiting;

        Assert.HasCount(1, Baselines);
    });

    [TestMethod]
    public Task A_crash_cuts_the_wait_short() => InnerTest.RunAsync(async test =>
    {
        var view = await test.RenderAsync<Bomb>();
        var match = test.MatchScreenshotAsync(view.GetByText("Never"), null, Endless, Source);

        await view.GetByText("Explode").EvaluateAsync("button => { setTimeout(() => button.click()); }").ContinueWith(click => click.Exception, TaskScheduler.Default);

        Assert.Contains("The bomb went off.", (await Assert.ThrowsExactlyAsync<AppCrashedException>(() => match)).Message);
    });
}
