namespace Portal.Tests;

[TestClass]
public class SignInTests : SafePageTest
{
    [TestMethod]
    [SignedOut]
    public async Task Overrides_last_through_the_providers_form()
    {
        Overrides.Leave.DaysLeftAsync.Returns(7);
        var user = IntranetSetup.Provider.CreateUser("employee");

        var page = await RenderAsync("/leave");
        await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Company sign-in");
        await user.SignInAsync(Page);

        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync($"{user.Name} has 7 days left");
    }

    [TestMethod]
    public async Task Rendering_waits_while_the_provider_renews_a_session()
    {
        Overrides.Leave.DaysLeftAsync.Returns(8);
        await Context.ClearCookiesAsync(new() { Domain = AppUrl.Host });
        var renewal = Page.WaitForRequestAsync("**/signin-oidc");

        var page = await RenderAsync("/leave");

        Assert.AreEqual($"{AppUrl}leave", Page.Url);
        Assert.AreEqual("POST", (await renewal).Method);
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("has 8 days left");
    }

    [TestMethod]
    public async Task Mounts_last_through_a_trip_to_the_provider()
    {
        Overrides.Leave.DaysLeftAsync.Returns(9);
        await Context.ClearCookiesAsync(new() { Domain = AppUrl.Host });
        await Expect(await RenderAsync<LeaveBalance>(new RenderOptions { Url = "/documents" })).ToContainTextAsync("has 9 days left");

        await Context.ClearCookiesAsync(new() { Domain = AppUrl.Host });
        await Expect(await RenderPartialAsync("_Letterhead", new RenderOptions { Url = "/documents" })).ToContainTextAsync("Printed for employee-");
    }

    [TestMethod]
    [SignedInAs("employee", OwnSession = true)]
    public async Task Overrides_outlast_signing_out()
    {
        Overrides.Notices.Today.Returns("The lifts are out of order.");
        var page = await RenderAsync("/leave");

        await page.GetByText("Sign out").ClickAsync();

        await Expect(page.GetByText("Not signed in")).ToBeVisibleAsync();
        await Expect(page.GetByRole(AriaRole.Note)).ToHaveTextAsync("The lifts are out of order.");
        await page.GetByRole(AriaRole.Link, new() { Name = "Leave" }).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Company sign-in");
    }
}
