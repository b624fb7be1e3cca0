namespace Scenarios;

[TestClass]
public class MountScenarios : SafePageTest
{
    [TestMethod]
    public async Task A_mount_has_the_apps_layout_and_styles_and_not_its_page()
    {
        var view = await RenderAsync<Stepper>();

        await Expect(view).ToBeVisibleAsync();
        await Expect(Page.Locator("#main-layout output")).ToHaveCSSAsync("color", "rgb(1, 2, 3)");
        await Expect(Page.Locator("h1")).ToHaveCountAsync(0);
        await Expect(view.Locator("nav")).ToHaveCountAsync(0);
    }

    [TestMethod]
    public async Task The_root_element_has_no_box_of_its_own()
    {
        var view = await RenderAsync<Stepper>();

        await Expect(view).ToHaveCSSAsync("display", "contents");
    }

    [TestMethod]
    public async Task A_mount_runs_in_the_apps_mode()
    {
        var view = await RenderAsync<Where>();

        await Expect(view.Locator("#renderer")).ToHaveTextAsync(Host.Renderer);
    }

    [TestMethod]
    public async Task A_components_own_layout_is_used_unless_the_test_names_one()
    {
        await RenderAsync<InOtherLayout>();
        await Expect(Page.Locator("main")).ToHaveIdAsync("other-layout");

        await RenderAsync<InOtherLayout>(new RenderOptions { Layout = typeof(MainLayout) });
        await Expect(Page.Locator("main")).ToHaveIdAsync("main-layout");

        var bare = await RenderAsync<InOtherLayout>(new RenderOptions { Layout = typeof(NoLayout) });
        await Expect(bare).ToHaveTextAsync("content");
        await Expect(Page.Locator("main")).ToHaveCountAsync(0);
    }

    [TestMethod]
    [DataRow("/no/such/page?term=a%26b", "a&b")]
    [DataRow("/products?term=x#part", "x")]
    [DataRow("/caf%C3%A9%20au%20lait?term=%C3%A9", "é")]
    public async Task A_mount_can_have_any_address(string url, string term)
    {
        var view = await RenderAsync<Where>(new RenderOptions { Url = url });

        await Expect(view.Locator("#term")).ToHaveTextAsync(term);
        Assert.EndsWith(url, Page.Url);
    }

    [TestMethod]
    public async Task Navigating_away_from_a_mount_shows_the_real_page_with_the_same_overrides()
    {
        Overrides.Catalog.LoadAsync.Returns([new("tea", 2)]);
        var view = await RenderAsync<Where>();

        await view.GetByText("Leave").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Products");
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("tea");
    }

    [TestMethod]
    public async Task A_component_may_navigate_away_as_it_starts()
    {
        await RenderAsync<Redirector>();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Products");
    }

    [TestMethod]
    public async Task The_first_click_on_the_whole_app_is_not_lost()
    {
        Overrides.Texts.Greeting.Returns("mine");
        var app = await RenderAsync();

        // A script's click does not wait for anything, as Playwright's own would.
        await app.GetByText("Read").EvaluateAsync("button => button.click()");

        await Expect(app.Locator("#later")).ToHaveTextAsync("mine");
    }

    [TestMethod]
    public async Task The_whole_app_follows_a_mount_in_the_same_test()
    {
        await RenderAsync<Stepper>();

        var app = await RenderAsync("/");

        await Expect(app.Locator("h1")).ToHaveTextAsync("Home");
    }

    [TestMethod]
    [DataRow("Explode")]
    [DataRow("Later")]
    public async Task A_test_can_expect_a_crash(string button)
    {
        var crash = ExpectCrash<InvalidOperationException>();
        var view = await RenderAsync<Bomb>();

        await view.GetByText(button).ClickAsync();

        Assert.AreEqual("The bomb went off.", (await crash.WaitAsync()).Message);
    }

    [TestMethod]
    public async Task A_test_can_expect_a_crash_in_the_first_render()
    {
        var crash = ExpectCrash<InvalidOperationException>();

        await RenderAsync<Bomb>(p => p.Add(b => b.AtStart, true));

        Assert.Contains("Bomb.Explode", (await crash.WaitAsync()).ToString());
    }
}
