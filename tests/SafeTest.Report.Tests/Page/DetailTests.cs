using Deque.AxeCore.Playwright;

namespace SafeTest.Report.Tests.Page;

[TestClass]
public class DetailTests : ReportPageTest
{
    private static readonly ReportFolder Full = Sample.Report(Sample.Everything("Cart"), Sample.Test("Passes"), Sample.Test("Later", Status.Skipped)).WithImages()
        .With("Admin", Sample.Failure("Bans", "No user."), Sample.Test("Bans") with { Attempt = 2 });

    [TestMethod]
    public async Task Markup_in_names_and_messages_stays_text()
    {
        const string Markup = "</script></title><i id=injected>\"'{{ 1 }}&amp;\u2028</i>";

        await OpenAsync(new ReportFolder(Repo.NewFolder()).With(Markup, Sample.Everything(Markup)).WithImages());

        await Expect(Page.Locator("#injected")).ToHaveCountAsync(0);
        foreach (var place in new[] { ".projects", "#tests .name", "#tests .where", "h2", ".message", ".source pre", "details", ".note", ".override li", ".log" })
        {
            Assert.Contains(Markup, await Page.Locator(place).First.TextContentAsync(), place);
        }
    }

    [TestMethod]
    public async Task The_page_outline_in_a_playwright_error_is_folded_away()
    {
        await OpenAsync(Sample.Report(Sample.Failure("Pays", "Not visible\nAria snapshot:\n- button \"Pay\"")));
        await Expect(Page.Locator(".message")).ToHaveTextAsync("Not visible");

        await Details.GetByText("Aria snapshot").ClickAsync();

        await Expect(Details.GetByText("- button \"Pay\"")).ToBeVisibleAsync();
    }

    [TestMethod]
    public async Task The_slider_uncovers_the_expected_image_by_mouse_and_keyboard()
    {
        await OpenAsync(Full);
        var (slider, actual) = (Page.GetByRole(AriaRole.Slider), Page.Locator(".slider .over"));

        await slider.ClickAsync(new() { Position = new() { X = 108, Y = 50 } });
        await Expect(actual).ToHaveCSSAsync("clip-path", "inset(0px 0px 0px 25%)");
        await slider.PressAsync("ArrowRight");
        await Expect(actual).ToHaveCSSAsync("clip-path", "inset(0px 0px 0px 26%)");
        await Expect(actual.GetByAltText("Cart: actual")).ToHaveJSPropertyAsync("naturalWidth", 400);
    }

    [TestMethod]
    public async Task A_comparison_offers_the_images_that_it_has()
    {
        await OpenAsync(Full);

        await Button("Diff").ClickAsync();

        await Expect(Details.GetByText("diff, 400 × 100")).ToBeVisibleAsync();
        await Expect(Details.GetByLabel("View").Last.GetByRole(AriaRole.Button)).ToHaveTextAsync(["Actual"]);
    }

    [TestMethod]
    public async Task The_deep_link_follows_the_address_that_the_reader_gives()
    {
        await OpenAsync(Full);
        var (link, address) = (Details.GetByText("Open in app"), Page.GetByLabel("App address"));
        await Expect(link).ToHaveAttributeAsync("href", Sample.AppUrl + "_safetest/open?test=Cart");

        await address.FillAsync("javascript://%0Aalert(1)");
        await Expect(link).ToBeHiddenAsync();
        await address.FillAsync("localhost:7000/shop");
        await Names.GetByText("Passes").ClickAsync();

        await Expect(link).ToHaveAttributeAsync("href", "http://localhost:7000/shop/_safetest/open?test=Passes");
    }

    [TestMethod]
    [DataRow(ColorScheme.Light, "rgb(255, 255, 255)")]
    [DataRow(ColorScheme.Dark, "rgb(18, 21, 27)")]
    public async Task Axe_finds_nothing(ColorScheme scheme, string background)
    {
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await Page.SetViewportSizeAsync(1280, 2000);
        await OpenAsync(Full);

        await Expect(Page.Locator("body")).ToHaveCSSAsync("background-color", background);
        var violations = (await Page.RunAxe()).Violations;
        Assert.IsEmpty(violations, string.Join("\n", violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}"))));
    }

    [TestMethod]
    public async Task The_reader_can_choose_a_theme()
    {
        await OpenAsync(Full);

        await Page.GetByLabel("Theme").SelectOptionAsync("Dark");

        await Expect(Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(18, 21, 27)");
    }
}
