namespace Tides.Tests;

[TestClass]
public class TideListTests : SafePageTest
{
    [TestMethod]
    public async Task Is_loading_until_the_tides_arrive()
    {
        var load = Overrides.Js.LoadTides.Pending();
        var view = await RenderAsync(new Js.TideList { Port = "Leith" });
        await Expect(view.GetByText("Loading")).ToBeVisibleAsync();

        load.Resolve([new() { Time = "09:05", IsHigh = true, Metres = 7.2 }]);

        await Expect(view.GetByRole(AriaRole.Listitem)).ToHaveTextAsync("High at 09:05 7.2 m");
        await Expect(Overrides.Js.LoadTides).ToHaveBeenCalledWithAsync("Leith");
    }

    [TestMethod]
    public async Task Says_so_when_loading_fails()
    {
        Overrides.Js.LoadTides.Throws(new TimeoutException());

        var view = await RenderAsync(new Js.TideList { Port = "Leith" });

        await Expect(view.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The tides for Leith could not be loaded.");
    }
}
