using Microsoft.Extensions.DependencyInjection;
using ServerApp;
using ServerApp.Components;

namespace Scenarios;

[TestClass]
public class AppScenarios : SafePageTest
{
    public override BrowserNewContextOptions ContextOptions() => new() { ViewportSize = new() { Width = 432, Height = 500 } };

    [TestMethod]
    public async Task The_app_starts_once_on_a_free_loopback_port_with_its_own_settings()
    {
        var app = await RenderAsync("/api/motto");

        await Expect(app).ToHaveTextAsync("from appsettings.Development.json");
        Assert.AreEqual("127.0.0.1", AppUrl.Host);
        Assert.DoesNotContain(AppUrl.Port, new[] { 5080, 5443 });
        Assert.AreEqual(1, Starts.Count);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    public async Task Each_test_has_a_fresh_context_with_its_own_options(int row)
    {
        await RenderAsync();

        Assert.AreEqual(0, await Page.EvaluateAsync<int>("localStorage.length"));
        Assert.AreEqual(432, await Page.EvaluateAsync<int>("innerWidth"));
        await Page.EvaluateAsync("row => localStorage.setItem('row', row)", row);
    }

    [TestMethod]
    [Timeout(120_000, CooperativeCancellation = false)]
    public async Task A_test_with_a_time_limit_has_its_overrides()
    {
        Overrides.Texts.Greeting.Returns("mine");

        await Expect((await RenderAsync<Greeter>()).Locator("#greeting")).ToHaveTextAsync("mine");
    }

    [TestMethod]
    public async Task A_hosted_service_belongs_to_no_test()
    {
        Overrides.Texts.Greeting.Returns("mine");

        Assert.AreEqual("real greeting", await AppServices.GetRequiredService<Worker>().RunAsync(() => Texts.Greeting));
    }

    [TestMethod]
    public async Task The_apps_own_activator_still_creates_its_components()
    {
        await Expect(await RenderAsync<Stamped>()).ToHaveTextAsync("made by the app's activator");
    }

    [TestMethod]
    public async Task A_mount_sees_the_signed_in_user()
    {
        await Expect(await RenderAsync<Visitor>()).ToHaveTextAsync("nobody");

        await Page.GotoAsync("/api/sign-in/Ada");

        await Expect(await RenderAsync<Visitor>()).ToHaveTextAsync("Ada");
    }

    [TestMethod]
    [DataRow("/admin")]
    [DataRow("/api/greeting")]
    public async Task A_mount_takes_an_address_whatever_the_app_has_there(string url)
    {
        await Expect(await RenderAsync<Visitor>(new RenderOptions { Url = url })).ToHaveTextAsync("nobody");
    }

    [TestMethod]
    public async Task A_page_with_a_render_mode_of_its_own_can_be_mounted()
    {
        var load = Overrides.Catalog.LoadAsync.Pending();
        var view = await RenderAsync<ServerApp.Components.Pages.ProductsPage>();

        load.Resolve([new("tea", 2)]);

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("tea");
    }

    [TestMethod]
    public async Task The_whole_app_is_not_handed_over_before_its_circuit_is_up()
    {
        var (asked, allowed) = (new TaskCompletionSource(), new TaskCompletionSource());
        await Page.RouteAsync("**/_blazor/negotiate*", async route =>
        {
            asked.TrySetResult();
            await allowed.Task;
            await route.ContinueAsync();
        });

        var rendering = RenderAsync();
        await asked.Task;
        await Page.WaitForLoadStateAsync();
        await Expect(Page.Locator("#renderer")).ToHaveTextAsync("Static");
        Assert.IsFalse(rendering.IsCompleted);

        allowed.SetResult();
        Assert.AreEqual("Server", await (await rendering).Locator("#renderer").TextContentAsync());
    }
}
