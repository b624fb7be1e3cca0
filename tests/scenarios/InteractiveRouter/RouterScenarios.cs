using Parts.Pages;

namespace Scenarios;

[TestClass]
public class RouterScenarios : SafePageTest
{
    [TestMethod]
    public async Task The_routers_placeholder_is_shown_while_the_test_holds_the_way_to_a_mount()
    {
        Overrides.Routing.PlaceholderText.Returns("On the way");
        var enter = Overrides.Routing.EnterAsync.Pending();
        var view = await RenderAsync<InvoicePage>(new RenderOptions { Url = "/invoices/7" });
        await Expect(Page.Locator("body")).ToHaveTextAsync("On the way");

        enter.Resolve();

        await Expect(view).ToHaveTextAsync("7||||given");
    }

    [TestMethod]
    public async Task A_mount_that_finds_nothing_gives_way_to_the_apps_page_for_that()
    {
        await RenderAsync<InvoicePage>(new RenderOptions { Url = "/invoices/404" });

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Missing");
    }
}
