using Parts.Pages;
using ServerApp.Components.Pages;

namespace Scenarios;

[TestClass]
public class MountedPageScenarios : SafePageTest
{
    [TestMethod]
    public async Task A_mounted_page_keeps_its_state_and_parameters_at_its_next_address()
    {
        var view = await RenderAsync<Ticket>(p => p.Add(t => t.Owner, "Ada"), new() { Url = "/tickets/7" });

        await view.GetByText("Next").ClickAsync();

        await Expect(Page.Locator("#route")).ToHaveTextAsync("8 Ticket");
        await Expect(view.Locator("output")).ToHaveTextAsync("ticket 8 for Ada, first 7");
    }

    [TestMethod]
    public async Task The_layout_of_a_component_has_the_route_values_of_the_apps_page_at_that_address()
    {
        await RenderAsync<Stepper>(new RenderOptions { Url = "/tickets/7" });

        await Expect(Page.Locator("#route")).ToContainTextAsync("7");
    }

    [TestMethod]
    public async Task A_mounted_page_needs_no_authorization() =>
        await Expect(await RenderAsync<Admin>(new RenderOptions { Url = "/admin" })).ToHaveTextAsync("Admin");

    [TestMethod]
    public async Task A_mount_is_scrolled_to_the_fragment_of_its_address()
    {
        await Page.SetViewportSizeAsync(400, 200);
        var lines = string.Concat(Enumerable.Repeat("<p>line</p>", 40));

        var view = await RenderAsync<Card>(p => p.AddChildContent($"{lines}<p id='end'>end</p>"), new() { Url = "/long#end" });

        await Expect(view.Locator("#end")).ToBeInViewportAsync();
    }

    [TestMethod]
    public async Task A_static_page_that_finds_nothing_gives_way_to_the_apps_page_for_that()
    {
        await RenderAsync<InvoicePage>(new RenderOptions { Url = "/invoices/404", Mode = MountMode.Static });

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Missing");
    }

    [TestMethod]
    public async Task A_mount_that_was_given_the_root_keeps_it()
    {
        await RenderAsync<Wizard>(new RenderOptions { Url = "/?step=2" });

        await Page.GetByText("Finish").ClickAsync();

        await Expect(Page.Locator("output")).ToHaveTextAsync("step 1");
        await Page.ReloadAsync();
        await Expect(Page.Locator("output")).ToHaveTextAsync("step 1");
    }

    [TestMethod]
    [DataRow("Refresh")]
    [DataRow("Reload")]
    public async Task A_mount_keeps_the_root_when_it_loads_its_own_address_again(string button)
    {
        var view = await RenderAsync<Wizard>();
        await Page.RunAndWaitForResponseAsync(() => view.GetByText(button).ClickAsync(), AppUrl.AbsoluteUri);

        var second = await Context.NewPageAsync();
        await second.GotoAsync("/?step=2");

        await Expect(second.Locator("output")).ToHaveTextAsync("step 2");
    }

    [TestMethod]
    [DataRow("Done")]
    [DataRow("Start")]
    public async Task A_static_mount_goes_home_by_a_form_or_a_link_and_not_by_a_detour(string way)
    {
        var view = await RenderAsync<Receipt>();
        await Page.RunAndWaitForResponseAsync(() => view.GetByText("There and back").ClickAsync(), AppUrl.AbsoluteUri);

        await view.GetByText(way).ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Home");
    }

    [TestMethod]
    public async Task No_cache_answers_for_a_mount_or_keeps_it()
    {
        using var http = new HttpClient { BaseAddress = AppUrl };
        var cached = new RenderOptions { Url = "/cached", Mode = MountMode.Static };
        Assert.AreEqual("<h1>Cached</h1>", await http.GetStringAsync("cached"));

        await Expect(await RenderAsync<Card>(p => p.Add(c => c.Title, "first"), cached)).ToContainTextAsync("first");
        await Expect(await RenderAsync("/cached")).ToHaveTextAsync("Cached");
        await Expect(await RenderAsync<Card>(p => p.Add(c => c.Title, "second"), cached)).ToContainTextAsync("second");
    }
}
