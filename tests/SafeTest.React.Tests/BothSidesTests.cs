namespace Scenarios;

[TestClass]
public class BothSidesTests : SafePageTest
{
    [TestMethod]
    public async Task One_test_overrides_the_page_and_the_server()
    {
        Overrides.Motto.Today.Returns("Fair winds");
        Overrides.Js.FrameMotto.With((original, motto) => original(motto) + "!");
        var app = await RenderAsync("/harbour");

        await app.GetByText("Motto").ClickAsync();

        await Expect(app.GetByRole(AriaRole.Status)).ToHaveTextAsync("Motto: Fair winds!");
    }

    [TestMethod]
    public async Task A_call_snapshot_holds_the_whole_value()
    {
        var inspect = Overrides.Js.Inspect.Spy();
        await RenderAsync("/");

        await Overrides.Js.Inspect.CallAsync(await Overrides.Js.Manifest.CallAsync());
        await Overrides.Js.InspectBody.CallAsync();

        await MatchCallsAsync(inspect);
    }
}
