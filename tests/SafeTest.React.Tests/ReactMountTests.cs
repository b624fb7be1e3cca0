using SafeTest.JavaScript;

namespace Scenarios;

[TestClass]
public class ReactMountTests : SafePageTest
{
    [TestMethod]
    public async Task A_mount_is_shown_by_the_routes_inside_a_route()
    {
        var view = await RenderAsync(new Js.RouteValue(), new() { Url = "/hash-router.html#/shelves/9" });

        await Expect(view).ToHaveTextAsync("Id 9");
    }

    [TestMethod]
    public async Task A_mount_takes_the_place_of_a_page_whose_path_ends_in_a_star()
    {
        await RenderAsync(new Js.Chip { Label = "Tea" }, new() { Url = "/hash-router.html#/files/a/b" });

        await Expect(Page.Locator("#app")).ToHaveTextAsync("Tea in hash");
    }

    [TestMethod]
    public async Task TanStack_Router_gives_its_layout_and_goes_on_to_its_own_pages()
    {
        await RenderAsync(new Js.Chip { Label = "Tea" }, new() { Url = "/tanstack.html#/desks/4" });
        await Expect(Page.Locator("aside")).ToHaveTextAsync("Tea in desk 4");

        await Page.GetByRole(AriaRole.Link).ClickAsync();
        await Expect(Page.Locator("aside")).ToHaveTextAsync("Lazy page");
    }

    [TestMethod]
    public async Task TanStack_Router_does_not_hide_a_crash_at_a_lazy_route()
    {
        var crash = ExpectCrash<JsException>();

        await RenderAsync(new Js.Brittle { AtOnce = true }, new() { Url = "/tanstack.html#/lazy" });

        Assert.Contains("Cracked", (await crash.WaitAsync()).Message);
    }

    [TestMethod]
    public async Task A_data_router_does_not_hide_a_crash_in_a_loader()
    {
        Overrides.Js.CountStock.Throws(new InvalidOperationException("No count"));
        var crash = ExpectCrash<Exception>();

        await RenderAsync("/stock");

        Assert.Contains("No count", (await crash.WaitAsync()).Message);
    }
}
