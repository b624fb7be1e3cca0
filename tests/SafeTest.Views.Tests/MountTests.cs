using System.Text.RegularExpressions;
using ViewsApp.Hosted;
using ViewsApp.Pages.Events;

namespace SafeTest.Views.Tests;

[TestClass]
public class MountTests : SafePageTest
{
    private static readonly Book Kim = new(7, "Kim");

    [TestMethod]
    public async Task A_partial_shows_its_model_as_text_in_the_apps_styled_layout()
    {
        Overrides.Library.Motto.Returns("Hush");

        var view = await RenderPartialAsync("_Cover", new Book(7, "<b>Kim</b> & é"));

        await Expect(view).ToHaveTextAsync("<b>Kim</b> & é Hush");
        await Expect(Page.Locator("#views main > slot[data-safetest-root]")).ToBeVisibleAsync();
        await Expect(Page.Locator("header")).ToHaveCSSAsync("background-color", "rgb(240, 230, 210)");
    }

    [TestMethod]
    public async Task A_partial_and_its_layout_have_the_view_data_address_user_and_global_filters()
    {
        await Page.APIRequest.GetAsync("/api/sign-in/Ada");

        var view = await RenderPartialAsync("_Cover", Kim, new() { Url = "/no/such/page/here?q=tea", ViewData = { ["Title"] = "Cover", ["Note"] = "Signed" } });

        await Expect(view.Locator("#note, #reader, #query")).ToHaveTextAsync(["Signed", "Ada", "tea"]);
        await Expect(Page.Locator("#branch, #user")).ToHaveTextAsync(["Quay Street", "Ada"]);
        await Expect(Page).ToHaveTitleAsync("Cover - Library");
    }

    [TestMethod]
    public async Task A_mounted_form_posts_to_its_folders_controller_and_lands_on_the_real_page()
    {
        var view = await RenderPartialAsync("_Reserve", Kim);

        await view.GetByLabel("Reader").FillAsync("Ada");
        await view.GetByText("Reserve").ClickAsync();

        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Reserved for Ada");
    }

    [TestMethod]
    public async Task A_partial_of_Razor_Pages_has_their_layout_fingerprinted_assets_and_handlers()
    {
        var view = await RenderPartialAsync("_Join", new Guest { Name = "Ada" });
        await Expect(Page.Locator("#pages").GetByLabel("Your name")).ToHaveValueAsync("Ada");
        Assert.MatchesRegex(@"^/site\.\w+\.css$", await Page.Locator("link").GetAttributeAsync("href"));

        await view.GetByText("Join").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("See you there, Ada");
    }

    [TestMethod]
    public async Task A_partial_in_an_area_has_that_areas_layout_and_links()
    {
        await RenderPartialAsync("_Badge");

        await Expect(Page.Locator("#plain a")).ToHaveAttributeAsync("href", "/Staff/Desk");
    }

    [TestMethod]
    public async Task A_name_means_what_it_would_on_the_page_at_the_address()
    {
        await Expect(await RenderPartialAsync("_Help")).ToHaveTextAsync("Home help");
        await Expect(await RenderPartialAsync("_Help", new RenderOptions { Url = "/town/books/index/4" })).ToHaveTextAsync("Books help 4");
        await Expect(Page.GetByRole(AriaRole.Link)).ToHaveAttributeAsync("href", new Regex("^/town/Books"));
        await Expect(await RenderPartialAsync("_Notes", new RenderOptions { Url = "/events" })).ToHaveTextAsync("Event notes");
    }

    [TestMethod]
    public async Task A_partial_is_found_by_its_path_or_the_end_of_it()
    {
        await Expect(await RenderPartialAsync("~/Views/Books/_Notes.cshtml")).ToHaveTextAsync("Books notes");
        await Expect(await RenderPartialAsync("Events/_Notes")).ToHaveTextAsync("Event notes");
    }

    [TestMethod]
    public async Task A_test_can_choose_another_layout_or_none()
    {
        await RenderPartialAsync("_Cover", Kim, new() { LayoutName = "_Plain" });
        await Expect(Page.Locator("#plain h2")).ToHaveTextAsync("Kim");

        await RenderPartialAsync("_Cover", Kim, new() { Layout = typeof(NoLayout) });
        await Expect(Page.Locator("body:not([id]) > slot h2")).ToHaveTextAsync("Kim");
        Assert.AreEqual("CSS1Compat", await Page.EvaluateAsync<string>("document.compatMode"));
    }

    [TestMethod]
    public async Task Parts_of_a_table_keep_their_elements()
    {
        await Expect((await RenderPartialAsync("_Row", Kim)).Locator("tr > th")).ToHaveTextAsync("Kim");
        await Expect((await RenderPartialAsync("_Cell", 3)).Locator("td")).ToHaveTextAsync("3");
    }

    [TestMethod]
    public async Task A_partial_with_no_model_type_reads_an_anonymous_object() =>
        await Expect(await RenderPartialAsync("_Untyped", new { Author = new { Name = "Kipling" } })).ToHaveTextAsync("Kipling");

    [TestMethod]
    public async Task A_view_component_has_its_arguments_and_reloads_with_a_new_override()
    {
        var view = await RenderViewComponentAsync<ShelfViewComponent>(new { count = 2, heading = "Staff picks" });
        await Expect(view).ToHaveTextAsync("Staff picks Emma Ulysses");

        Overrides.Library.BooksAsync.Returns([Kim]);
        await Page.ReloadAsync();

        await Expect(view).ToHaveTextAsync("Staff picks Kim");
    }

    [TestMethod]
    public async Task Views_components_and_the_whole_app_take_turns_at_one_address()
    {
        await Expect(await RenderPartialAsync("_Cell", 3)).ToHaveTextAsync("3");
        await Expect((await RenderAsync<Browse>(new RenderOptions { Mode = MountMode.Static, Layout = typeof(NoLayout) })).Locator("p")).ToHaveTextAsync("Emma");
        await Expect(await RenderPartialAsync("_Cell", 4)).ToHaveTextAsync("4");
        await Expect((await RenderAsync()).Locator("h1")).ToHaveTextAsync("Welcome");
    }

    [TestMethod]
    public async Task A_mount_stays_out_of_the_apps_output_cache()
    {
        await Expect(await RenderPartialAsync("_Cell", 3, new() { Url = "/cached" })).ToHaveTextAsync("3");

        await Expect(await RenderAsync("/cached")).ToHaveTextAsync("The real page");
    }

    [TestMethod]
    public async Task A_crash_in_a_mounted_partial_names_its_file()
    {
        var crash = ExpectCrash<NullReferenceException>();

        await RenderPartialAsync("_Cover");

        Assert.Contains("_Cover.cshtml", (await crash.WaitAsync()).StackTrace);
    }
}
