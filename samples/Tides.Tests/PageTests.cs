namespace Tides.Tests;

[TestClass]
public class PageTests : SafePageTest
{
    [TestMethod]
    public async Task One_flag_changes_and_the_others_stay()
    {
        Overrides.Js.UseFlags.With(original => original() with { IsAdmin = true });

        var app = await RenderAsync();

        await Expect(app.GetByText("Admin")).ToBeVisibleAsync();
        await Expect(app.GetByText("Alert me")).ToBeVisibleAsync();
    }

    [TestMethod]
    public async Task Speaks_French_about_the_servers_tides()
    {
        Overrides.Js.Language.Returns(Js.Language.Fr);
        Overrides.TideTable.TodayAsync.Returns([new(new(9, 5), IsHigh: true, 7.2m)]);

        var app = await RenderAsync("/ports/Leith");

        await Expect(app.GetByRole(AriaRole.Listitem)).ToHaveTextAsync("Pleine mer à 09:05 7.2 m");
        await Expect(Overrides.TideTable.TodayAsync).ToHaveBeenCalledWithAsync("Leith");
    }

    [TestMethod]
    public async Task The_overview_joins_three_ports_and_tries_one_again()
    {
        var failures = 0;
        Overrides.Js.Sleep.With((_, _) => Task.CompletedTask);
        Overrides.Js.LoadTides.With((original, port) => port == "Leith" && failures++ < 2 ? throw new TimeoutException() : original(port));

        var app = await RenderAsync("/overview");

        await Expect(app.GetByRole(AriaRole.Listitem)).ToHaveTextAsync(["Dover: 6.6 m", "Leith: 5.4 m", "Whitby: 5.1 m"]);
        await Expect(Overrides.Js.LoadTides).ToHaveBeenCalledTimesAsync(5);
    }

    [TestMethod]
    public async Task A_minutes_countdown_passes_at_once()
    {
        Overrides.Js.Sleep.With((_, _) => Task.CompletedTask);
        var done = new Spy();

        var view = await RenderAsync(new Js.Countdown { Seconds = 60, OnDone = done });

        await Expect(done).ToHaveBeenCalledAsync();
        await Expect(view).ToHaveTextAsync("You can set another alert in 0 s.");
        await Expect(Overrides.Js.Sleep).ToHaveBeenCalledTimesAsync(60);
    }
}
