using ServerApp.Components.Pages;

namespace Scenarios;

[TestClass]
public class StaticScenarios : SafePageTest
{
    private static RenderOptions Static => new() { Mode = MountMode.Static };

    [TestMethod]
    public async Task A_static_mount_has_its_overrides_parameters_and_layout_and_is_not_interactive()
    {
        Overrides.Catalog.LoadAsync.Returns([new("tea", 2)]);

        var view = await RenderAsync<Card>(p => p.Add(c => c.Title, "Shop").AddCascadingValue("User", "Ada").AddChildContent<Where>().AddChildContent<Products>().AddChildContent<Themed>(), Static);

        await Expect(view.Locator("h2, #renderer, [role=status], #user")).ToHaveTextAsync(["Shop", "Static", "tea", "Ada"]);
        await Expect(Page.Locator("#main-layout h2")).ToHaveCSSAsync("color", "rgb(1, 2, 3)");
    }

    [TestMethod]
    public async Task An_interactive_component_inside_a_static_mount_is_live()
    {
        var view = await RenderAsync<Card>(p => p.AddChildContent<Home>(), Static);

        await Expect(view.Locator("#renderer")).ToHaveTextAsync("Server");
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public async Task A_streamed_page_shows_its_placeholder_while_a_call_is_held(bool mounted)
    {
        var load = Overrides.Catalog.LoadAsync.Pending();
        var view = await (mounted ? RenderAsync<Streamed>() : RenderAsync("/streamed"));
        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("loading");

        load.Resolve([new("tea", 2)]);

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("tea");
    }

    [TestMethod]
    [DataRow(true, true)]
    [DataRow(true, false)]
    [DataRow(false, false)]
    public async Task A_form_post_has_the_tests_overrides(bool mounted, bool enhanced)
    {
        Overrides.Texts.Shout.With((_, text) => $"noted: {text}");
        var view = await (mounted ? RenderAsync<Order>(p => p.Add(o => o.Enhanced, enhanced)) : RenderAsync("/order"));

        await view.GetByLabel("Wish").FillAsync("tea");
        await view.GetByText("Send").ClickAsync();

        await Expect(view.Locator("output")).ToHaveTextAsync("noted: tea");
    }

    [TestMethod]
    public async Task After_enhanced_navigation_to_an_interactive_page_the_first_click_waits_for_its_circuit()
    {
        Overrides.Texts.Greeting.Returns("mine");
        var allowed = new TaskCompletionSource();
        await Page.RouteAsync("**/_blazor/negotiate*", async route =>
        {
            await allowed.Task;
            await route.ContinueAsync();
        });
        var app = await RenderAsync("/order");
        await Page.EvaluateAsync("window.sameDocument = true");

        await app.GetByText("Start").ClickAsync();
        await Expect(app.Locator("#renderer")).ToHaveTextAsync("Static");
        await Assert.ThrowsAsync<TimeoutException>(() => app.GetByText("Read").ClickAsync(new() { Trial = true, Timeout = 1000 }));
        var click = app.GetByText("Read").ClickAsync();
        allowed.SetResult();
        await click;

        await Expect(app.Locator("#later")).ToHaveTextAsync("mine");
        Assert.IsTrue(await Page.EvaluateAsync<bool>("window.sameDocument === true"));
    }

    [TestMethod]
    public async Task A_static_page_has_nothing_to_bridge_to()
    {
        await RenderAsync<CartView>(Static);

        var failure = await Assert.ThrowsAsync<SafeTestException>(() => BridgeAsync((Cart cart) => cart.Add("tea")));

        Assert.Contains("A static page has nothing to bridge to", failure.Message);
    }
}
