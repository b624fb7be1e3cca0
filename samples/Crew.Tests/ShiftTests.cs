namespace Crew.Tests;

[TestClass]
public class ShiftTests : SafePageTest
{
    [TestMethod]
    public async Task Counts_down_a_minute_without_waiting_for_it()
    {
        var second = Overrides.Countdown.WaitASecondAsync.Pending();
        var view = await RenderAsync<Countdown>(p => p.Add(c => c.Seconds, 60));
        await Expect(view).ToHaveTextAsync("The gate closes in 60 s");

        second.Resolve();

        await Expect(view).ToHaveTextAsync("The gate is closed");
        await Expect(Overrides.Countdown.WaitASecondAsync).ToHaveBeenCalledTimesAsync(60);
    }

    [TestMethod]
    public async Task The_safety_notice_covers_the_clock_in_button()
    {
        var view = await RenderAsync<ClockIn>();

        // Only the app's real style sheet puts the notice over the button.
        var blocked = await Assert.ThrowsAsync<TimeoutException>(() => view.GetByText("Clock in").ClickAsync(new() { Timeout = 3000 }));
        Assert.Contains("intercepts pointer events", blocked.Message);

        await view.GetByText("Understood").ClickAsync();
        await view.GetByText("Clock in").ClickAsync();
        await Expect(view.GetByText("You are on shift.")).ToBeVisibleAsync();
    }
}
