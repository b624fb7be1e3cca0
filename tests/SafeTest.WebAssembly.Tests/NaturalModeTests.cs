using Hosted.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Scenarios;

[TestClass]
public class NaturalModeTests : SafePageTest
{
    private static RenderOptions Natural => new() { Mode = MountMode.Natural };

    [TestMethod]
    public async Task A_client_component_in_an_auto_app_runs_in_the_browser()
    {
        Overrides.App.GlobalMode.Returns(RenderMode.InteractiveAuto);

        await Expect((await RenderAsync<Where>(Natural)).Locator("#renderer")).ToHaveTextAsync("WebAssembly");
    }

    [TestMethod]
    public async Task A_client_component_under_a_static_router_runs_in_the_browser_and_can_go_home_from_there()
    {
        Overrides.App.GlobalMode.Returns(null);

        var view = await RenderAsync<Card>(p => p.AddChildContent<Where>().AddChildContent<Wizard>(), Natural);
        await Expect(view.Locator("#renderer")).ToHaveTextAsync("WebAssembly");
        await view.GetByText("Finish").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Home");
    }

    [TestMethod]
    public async Task A_component_of_the_servers_runs_there_although_the_router_is_in_the_browser() =>
        await Expect((await RenderAsync<Backstage>(Natural)).Locator("#renderer")).ToHaveTextAsync("Server");
}
