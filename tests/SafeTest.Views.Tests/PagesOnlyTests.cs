using ViewsApp.Hosted;
using ViewsApp.Pages.Events;

namespace SafeTest.Views.Tests;

/// <summary>Razor Pages with no controllers, where _Host.cshtml and MapBlazorHub serve Blazor.</summary>
[TestClass]
[TestCategory("OtherStack")]
public class PagesOnlyTests : SafePageTest
{
    [TestMethod]
    public async Task Partials_and_view_components_mount_in_the_layout_of_the_pages()
    {
        await RenderPartialAsync("_Join", new Guest());
        await Expect(Page.Locator("#pages form")).ToHaveAttributeAsync("action", "/Events?handler=Join");

        await RenderViewComponentAsync<ShelfViewComponent>(new { count = 1 });
        await Expect(Page.Locator("#pages li")).ToHaveTextAsync("Emma");
    }

    [TestMethod]
    public async Task A_component_mounts_in_the_host_page_without_prerendering()
    {
        var books = Overrides.Library.BooksAsync.Pending();
        var view = await RenderAsync<Browse>(p => p.Add(b => b.Start, 1));
        await Expect(Page.Locator("#host main")).ToHaveTextAsync("Loading");

        books.Resolve([new(1, "Kim"), new(2, "Nana"), new(3, "She")]);
        await view.GetByText("Next").ClickAsync();

        await Expect(view.Locator("p")).ToHaveTextAsync("She");
    }

    [TestMethod]
    public async Task A_hosted_page_opens_interactive()
    {
        Overrides.Library.BooksAsync.Returns([new(1, "Kim"), new(2, "Nana")]);
        var app = await RenderAsync("/browse");

        await app.GetByText("Next").ClickAsync();

        await Expect(app.Locator("p")).ToHaveTextAsync("Nana");
    }
}
