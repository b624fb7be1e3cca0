namespace SafeTest.Snapshots.Tests;

/// <summary>A mount's element has no box, so its picture is that of its content.</summary>
[TestClass]
public class BoxlessElementTests : InBrowser
{
    private const string Style = "<style>i { display: block; width: 40px; height: 20px; background: #00f }</style>";

    [TestMethod]
    [DataRow("<slot><i></i><i style='margin-left:30px'></i></slot>", 70, 40, 1600, DisplayName = "Siblings")]
    [DataRow("<div style='height:2000px'></div><slot><i></i></slot>", 40, 20, 800, DisplayName = "Below the viewport")]
    [DataRow("<slot><i></i></slot><div style='height:2000px'></div><script>scrollTo(0, 900)</script>", 40, 20, 800, DisplayName = "Above the viewport")]
    [DataRow("<slot><i style='width:500px;height:700px'></i></slot>", 500, 700, 350_000, DisplayName = "Larger than the viewport")]
    [DataRow("<slot><div style='width:10px;height:10px'><i></i></div></slot>", 40, 20, 800, DisplayName = "Overflowing")]
    [DataRow("<slot><div style='width:10px;height:10px;overflow:hidden'><i></i></div></slot>", 10, 10, 100, DisplayName = "Cut off")]
    [DataRow("<slot><div style='width:10px;height:10px;overflow:hidden'><i style='position:absolute'></i></div></slot>", 40, 20, 800, DisplayName = "Escaping a cut")]
    [DataRow("<slot><i></i><i style='position:absolute;left:-9999px'></i><i hidden style='display:none'></i><i style='visibility:hidden'></i></slot>", 40, 20, 800, DisplayName = "Beside hidden parts")]
    [DataRow("<main style='height:100px;overflow:auto'><div style='height:900px'></div><slot><i></i></slot></main>", 40, 20, 800, DisplayName = "Far down a scrolling panel")]
    [DataRow("<div style='height:2000px'></div><slot><i style='position:fixed;top:50px'></i></slot><script>scrollTo(0, 900)</script>", 40, 20, 800, DisplayName = "Fixed on a scrolled page")]
    public Task The_picture_is_the_union_of_what_shows(string html, int width, int height, int bluePixels) => OnPageAsync(Style + html, async test =>
    {
        await RecordAsync(test.Page.Locator("slot"));

        var picture = Stored;
        Assert.AreEqual((width, height, bluePixels), (picture.Width, picture.Height, picture.CountOf(Pictures.Rgb(0, 0, 255))));
    });

    [TestMethod]
    public Task Bare_text_is_taken_as_if_an_element_were_around_it() => OnPageAsync("<p>Before <span><slot>only text</slot></span> after</p>", async test =>
    {
        await RecordAsync(test.Page.Locator("slot"));

        Assert.IsLessThan(100, Stored.Width);
        await test.MatchScreenshotAsync(test.Page.Locator("span"), null, AtOnce, Source);
    });
}
