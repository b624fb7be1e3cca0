using SafeTest.Features.Snapshots.Screenshots;
using static SafeTest.Snapshots.Tests.Pictures;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class MatchScreenshotTests : InBrowser
{
    [TestMethod]
    public Task A_new_baseline_is_kept_by_browser_and_system_and_matches_from_then_on() => OnPageAsync("<p>Total: 18</p>", async test =>
    {
        Assert.Contains("one has been written", await FailureOf(test.MatchScreenshotAsync(test.Page, sourceFile: Source)));

        Assert.MatchesRegex($@"\.{test.Browser.BrowserType.Name}-(linux|macos|windows)\.png$", Baselines.Single());
        Assert.IsTrue(test.Comparisons is [{ Expected: null, Difference: null } only] && only.Actual.SequenceEqual(Stored.Png));
        await InnerTest.RunAsync(next => next.MatchScreenshotAsync(test.Page, sourceFile: Source));
    });

    [TestMethod]
    public Task A_changed_letter_gives_the_expected_the_actual_and_their_difference() => OnPageAsync("<p>Total: 18</p>", async test =>
    {
        await RecordAsync(test.Page);
        await test.Page.Locator("p").EvaluateAsync("p => p.textContent = 'Total: 13'");

        var message = await FailureOf(test.MatchScreenshotAsync(test.Page, null, AtOnce, Source));

        var comparison = test.Comparisons.Single();
        Assert.Contains($"in {Picture.Decode(comparison.Difference).CountOf(DifferenceImage.Different)} of 120000 pixels", message);
        CollectionAssert.AreEqual(Stored.Png, comparison.Expected);
        CollectionAssert.AreNotEqual(Stored.Png, comparison.Actual);
    });

    [TestMethod]
    public Task Another_size_fails_with_both_sizes() => OnPageAsync("<div style='width:50px;height:20px'></div>", async test =>
    {
        var box = test.Page.Locator("div");
        await RecordAsync(box);
        await box.EvaluateAsync("box => box.style.height = '21px'");

        Assert.Contains("is 50x21 pixels, and its baseline is 50x20", await FailureOf(test.MatchScreenshotAsync(box, null, AtOnce, Source)));
        Assert.AreEqual(50, Picture.Decode(test.Comparisons.Single().Difference).CountOf(DifferenceImage.InOneOnly));
    });

    [TestMethod]
    public Task A_damaged_baseline_is_kept_and_the_actual_picture_is_reported() => OnPageAsync("Tea", async test =>
    {
        await RecordAsync(test.Page);
        File.WriteAllText(Baselines.Single(), "<html>");

        Assert.Contains("is damaged: it is not a PNG file", await FailureOf(test.MatchScreenshotAsync(test.Page, null, AtOnce, Source)));
        Assert.IsTrue(test.Comparisons is [{ Expected: null, Difference: null }]);
        Assert.AreEqual("<html>", File.ReadAllText(Baselines.Single()));
    });

    [TestMethod]
    public Task FullPage_reaches_below_the_viewport_and_is_for_pages_only() => OnPageAsync("<div style='height:900px'></div>", async test =>
    {
        var options = new ScreenshotOptions { FullPage = true, Timeout = TimeSpan.Zero };

        await RecordAsync(test.Page, options);

        Assert.AreEqual((400, 900), (Stored.Width, Stored.Height));
        await Assert.ThrowsExactlyAsync<SafeTestException>(() => RecordAsync(test.Page.Locator("div"), options));
    });

    [TestMethod]
    public Task A_locator_must_match_one_element_that_shows() => OnPageAsync("<p>1</p><p>2</p><slot> </slot><b hidden>3</b>", async test =>
    {
        Assert.Contains("matches 2 elements", await FailureOf(RecordAsync(test.Page.Locator("p"))));
        Assert.Contains("matches no element", await FailureOf(RecordAsync(test.Page.Locator("h1"))));
        Assert.Contains("empty or hidden", await FailureOf(RecordAsync(test.Page.Locator("slot"))));
        Assert.Contains("empty or hidden", await FailureOf(RecordAsync(test.Page.Locator("b"))));
        Assert.IsEmpty(Baselines);
    });

    [TestMethod]
    public Task A_mount_is_taken_and_masked_under_a_strict_content_policy() => InnerTest.RunAsync(async test =>
    {
        var view = await test.RenderAsync<Card>(p => p.Add(card => card.Title, "Tea"));
        var (card, title) = (await view.Locator("article").BoundingBoxAsync(), await view.Locator("h2").BoundingBoxAsync());

        await RecordAsync(view, new() { Mask = [view.Locator("h2")], Timeout = TimeSpan.Zero });

        Assert.AreEqual(card.Width, Stored.Width, 2f);
        Assert.AreEqual(card.Height, Stored.Height, 2f);
        Assert.AreEqual(Rgb(255, 0, 255), Stored.At(10, (int)title.Height / 2));

        await RecordAsync(test.Page, new() { Mask = [view], Timeout = TimeSpan.Zero });

        Assert.AreEqual(Rgb(255, 0, 255), Stored.At((int)title.X + 10, (int)title.Y + 10));
    });

    [TestMethod]
    public Task The_defaults_tell_any_small_letter_from_any_other() => OnPageAsync("", async test =>
    {
        const string Letters = "abcdefghijklmnopqrstuvwxyzBCDEFGOPQRS0123456789.,:;";
        string[] styles = ["font:11px sans-serif", "font:12px serif;color:#999", "font:12px monospace;color:#ccc;background:#222"];
        await test.Page.SetViewportSizeAsync(Letters.Length * 20, styles.Length * 20);
        await test.Page.SetContentAsync("<body style='margin:0'>" + string.Concat(styles.Select(style =>
            $"<div style='display:flex;height:20px;{style}'>{string.Concat(Letters.Select(letter => $"<span style='width:16px;padding:2px'>{letter}</span>"))}</div>")));
        var sheet = Picture.Decode(await test.Page.ScreenshotAsync());

        var confused =
            from row in Enumerable.Range(0, styles.Length)
            let cells = Letters.Select((letter, column) => (Letter: letter, Picture: Draw(20, 20, (x, y) => sheet.At((column * 20) + x, (row * 20) + y)))).ToList()
            from one in cells
            from other in cells
            where one.Letter < other.Letter && PixelComparer.Compare(one.Picture, other.Picture, new()).IsMatch
            select $"{one.Letter} and {other.Letter} in {styles[row]}";

        Assert.AreEqual("", string.Join("; ", confused));
    });
}
