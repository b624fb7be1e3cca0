using SafeTest.JavaScript;

namespace Scenarios;

[TestClass]
public class MountScenarios : SafePageTest
{
    [TestMethod]
    public async Task A_mount_has_the_apps_providers_layout_and_styles_and_not_its_page()
    {
        var view = await RenderAsync(new Js.Chip { Label = "Tea" });

        Assert.AreEqual("Tea in dark", await Page.EvaluateAsync<string>("document.querySelector('main').textContent.trim()"));
        await Expect(view.Locator("mark")).ToBeVisibleAsync();
        await Expect(view).ToHaveCSSAsync("color", "rgb(0, 80, 120)");
        await Expect(view).ToHaveCSSAsync("display", "contents");
        await Expect(Page.Locator("nav")).ToBeVisibleAsync();
    }

    [TestMethod]
    public async Task Props_take_values_spies_and_lambdas()
    {
        var logout = new Spy<string>();
        var view = await RenderAsync(new Js.Banner { Title = "Shop", Admin = true, OnLogout = logout, Describe = n => $"{n} so far" });

        await view.GetByText("More").ClickAsync();
        await view.GetByText("Logout").ClickAsync();

        await Expect(view.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Shop (admin)");
        await Expect(view.Locator("output")).ToHaveTextAsync("1 so far");
        await Expect(logout).ToHaveBeenCalledWithAsync("bye");
    }

    [TestMethod]
    public async Task Children_and_slots_take_text_and_components()
    {
        var view = await RenderAsync(new Js.Banner
        {
            Title = "Shop",
            Children = ["<b>New:</b> ", new Js.Chip { Label = "Tea" }],
            Footer = new Js.Fence { Children = new Js.Chip { Label = "Jam" } },
        });

        await Expect(view.Locator("article")).ToHaveTextAsync("<b>New:</b> Tea in dark");
        await Expect(view.Locator("footer")).ToHaveTextAsync("Jam in dark");
    }

    [TestMethod]
    public async Task Route_values_come_from_the_address()
    {
        var view = await RenderAsync(new Js.RouteValue(), new() { Url = "/people/7" });

        await Expect(view).ToHaveTextAsync("Id 7");
    }

    [TestMethod]
    public async Task A_mount_takes_the_place_of_a_lazy_route()
    {
        var view = await RenderAsync(new Js.Chip { Label = "Tea" }, new() { Url = "/lazy" });

        await Expect(view).ToHaveTextAsync("Tea in dark");
        await Expect(Page.GetByRole(AriaRole.Heading)).ToHaveCountAsync(0);
    }

    [TestMethod]
    public async Task A_link_leads_to_the_apps_own_page_and_back_to_the_mount()
    {
        var view = await RenderAsync(new Js.Chip { Label = "Tea" });

        await Page.GetByRole(AriaRole.Link, new() { Name = "Person" }).ClickAsync();
        await Expect(Page.Locator("main")).ToHaveTextAsync("Person 7");

        await Page.GoBackAsync();
        await Expect(view).ToHaveTextAsync("Tea in dark");
    }

    [TestMethod]
    public async Task A_mount_does_not_wait_for_its_data()
    {
        var count = Overrides.Js.CountStock.Pending();

        var view = await RenderAsync(new Js.Stock());
        await Expect(view).ToHaveTextAsync("Counting");

        count.Resolve(3);
        await Expect(view).ToHaveTextAsync("3 crates");
    }

    [TestMethod]
    public async Task Each_render_replaces_the_one_before()
    {
        await RenderAsync(new Js.Chip { Label = "Tea" });
        var second = await RenderAsync(new Js.Chip { Label = "Jam" });
        await Expect(second).ToHaveTextAsync("Jam in dark");

        var app = await RenderAsync();
        await Expect(app.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Hello, Ada");
    }

    [TestMethod]
    public async Task A_mount_that_has_the_app_in_it_wraps_the_app()
    {
        var app = await RenderAsync(new Js.Banner { Title = "Around", Children = JsContent.App }, new() { Url = "/people/7" });

        await Expect(app.Locator("article main")).ToHaveTextAsync("Person 7");
        await Expect(app.Locator("h2")).ToHaveTextAsync("Around");
    }

    [TestMethod]
    public async Task With_no_router_a_mount_gets_the_providers_and_the_page_never_runs()
    {
        Overrides.Js.CountStock.Returns(1);

        await RenderAsync(new Js.Chip { Label = "Tea" }, new() { Url = "/no-router.html" });

        await Expect(Page.Locator("main")).ToHaveTextAsync("Tea in plain");
        await Expect(Page.Locator("nav")).ToHaveTextAsync("Menu");
        await Expect(Overrides.Js.CountStock).ToHaveBeenCalledTimesAsync(0);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task With_no_router_and_no_mount_the_app_shows_its_page()
    {
        var app = await RenderAsync("/no-router.html");

        await Expect(app.Locator("main")).ToHaveTextAsync("Only page");
    }

    [TestMethod]
    public async Task The_whole_app_is_awaited_until_it_has_rendered()
    {
        await Page.RouteAsync("**/late.txt", async route =>
        {
            await Page.WaitForURLAsync("**/late.html");
            await route.FulfillAsync(new() { Body = "At last" });
        });

        await RenderAsync("/late.html");

        Assert.AreEqual("At last", await Page.EvaluateAsync<string>("document.querySelector('h1')?.textContent"));
    }
}
