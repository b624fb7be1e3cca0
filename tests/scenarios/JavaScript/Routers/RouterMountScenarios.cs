namespace Scenarios;

/// <summary>For the frameworks whose usual router SafeTest knows.</summary>
[TestClass]
public class RouterMountScenarios : SafePageTest
{
    [TestMethod]
    public async Task A_hash_router_gives_its_layout_and_route_values()
    {
        await RenderAsync(new Js.RouteValue(), new() { Url = "/hash-router.html#/office/desks/4" });

        await Expect(Page.Locator("aside")).ToHaveTextAsync("Id 4");
    }

    [TestMethod]
    public async Task A_layout_with_no_page_at_its_own_path_shows_the_mount_in_its_outlet()
    {
        await RenderAsync(new Js.Chip { Label = "Tea" }, new() { Url = "/hash-router.html#/office" });

        await Expect(Page.Locator("aside")).ToHaveTextAsync("Tea in hash");
    }

    [TestMethod]
    public async Task A_guard_that_leads_to_a_sign_in_form_fails_the_mount()
    {
        Overrides.Js.IsClerk.Returns(false);

        var error = await FailAtAsync("/hash-router.html#/office/desks/4");

        Assert.Contains("#/sign-in and not to the mount", error);
    }

    [TestMethod]
    public async Task An_address_with_no_route_fails_the_mount()
    {
        var error = await FailAtAsync("/nowhere");

        Assert.StartsWith("No route of the app matches /nowhere", error);
    }

    private async Task<string> FailAtAsync(string url)
    {
        var error = await Assert.ThrowsExactlyAsync<SafeTestException>(() => RenderAsync(new Js.RouteValue(), new() { Url = url }));
        return error.Message;
    }
}
