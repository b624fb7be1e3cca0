namespace Tides.Tests;

[TestClass]
public class SameOriginTests : SafePageTest
{
    [TestMethod]
    public async Task Shows_that_it_is_loading_until_the_API_answers()
    {
        var today = Overrides.TideTable.TodayAsync.Pending();
        var app = await RenderAsync();
        await Expect(app.GetByText("Loading")).ToBeVisibleAsync();

        today.Resolve([new(new(9, 5), IsHigh: true, 7.2m)]);

        await Expect(app.GetByRole(AriaRole.Listitem)).ToHaveTextAsync("High at 09:05 7.2 m");
    }

    [TestMethod]
    public async Task Says_so_when_one_port_has_no_table()
    {
        Overrides.TideTable.TodayAsync.With(async (original, port) => port == "Leith" ? null : await original(port));
        var app = await RenderAsync();
        await Expect(app.GetByText("High at 16:40")).ToBeVisibleAsync();

        await app.GetByLabel("Port").SelectOptionAsync("Leith");

        await Expect(app.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The tides for Leith could not be loaded.");
    }

    [TestMethod]
    public async Task Survives_a_crash_in_the_API()
    {
        Overrides.TideTable.TodayAsync.Throws(new TimeoutException());
        ExpectCrash<TimeoutException>();

        var app = await RenderAsync();

        await Expect(app.GetByRole(AriaRole.Alert)).ToContainTextAsync("could not be loaded");
    }

    [TestMethod]
    public async Task An_API_without_Razor_has_no_view_to_mount()
    {
        var error = await Assert.ThrowsAsync<SafeTestException>(() => RenderPartialAsync("_Tide"));

        Assert.Contains("The app has no Razor views", error.Message);
    }
}
