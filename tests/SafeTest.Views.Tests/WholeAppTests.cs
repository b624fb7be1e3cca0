namespace SafeTest.Views.Tests;

[TestClass]
public class WholeAppTests : SafePageTest
{
    [TestMethod]
    public async Task Overrides_follow_a_form_post_to_a_controller_and_its_redirect()
    {
        Overrides.Library.BooksAsync.Returns([new(7, "Kim")]);
        Overrides.Library.Reserve.Returns(false);
        var app = await RenderAsync("/books");

        await app.GetByLabel("Reader").FillAsync("Ada");
        await app.GetByText("Reserve").ClickAsync();

        await Expect(app.GetByRole(AriaRole.Status)).ToHaveTextAsync("That book is out");
        await Expect(Overrides.Library.Reserve).ToHaveBeenCalledWithAsync(7, "Ada");
    }

    [TestMethod]
    public async Task Overrides_follow_a_form_post_to_a_Razor_page_and_its_redirect()
    {
        Overrides.Library.Reserve.Returns(false);
        Overrides.Library.Motto.Returns("Hush");
        var app = await RenderAsync("/events");
        await app.GetByLabel("Your name").FillAsync("Ada");
        await app.GetByText("Join").ClickAsync();
        await Expect(app.GetByText("The evening is full")).ToBeVisibleAsync();

        Overrides.Library.Reserve.Reset();
        await app.GetByText("Join").ClickAsync();

        await Expect(app.Locator("main")).ToHaveTextAsync("See you there, Ada Hush");
    }

    [TestMethod]
    public async Task An_override_reaches_a_minimal_API()
    {
        Overrides.Library.Motto.Returns("Hush");
        using var http = new HttpClient { BaseAddress = AppUrl };

        Assert.AreEqual("Hush", await http.GetStringAsync("/api/motto"));
    }

    [TestMethod]
    [DataRow("/", "Index.cshtml")]
    [DataRow("/events/joined/Ada", "Joined.cshtml")]
    public async Task A_crash_in_a_view_names_its_file(string url, string file)
    {
        Overrides.Library.Motto.Throws(new FormatException());
        var crash = ExpectCrash<FormatException>();

        await RenderAsync(url);

        Assert.Contains(file, (await crash.WaitAsync()).StackTrace);
    }
}
