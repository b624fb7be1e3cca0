using SafeTest.JavaScript;

namespace Scenarios;

[TestClass]
public class OverrideScenarios : SafePageTest
{
    private ILocator Heading => Page.GetByRole(AriaRole.Heading);

    private ILocator Output => Page.GetByRole(AriaRole.Status);

    [TestMethod]
    public async Task Overrides_apply_from_the_first_line_and_after_a_reload_or_a_navigation()
    {
        Overrides.Js.Currency.Returns("NOK");
        Overrides.Js.Greeting.With((original, name) => original(name.ToUpperInvariant()) + "!");

        await RenderAsync("/harbour");
        await Expect(Heading).ToHaveTextAsync("Sailor Ada pays in NOK");

        await Page.ReloadAsync();
        await Expect(Heading).ToHaveTextAsync("Sailor Ada pays in NOK");

        await Page.GotoAsync("/");
        await Expect(Heading).ToHaveTextAsync("Hello, ADA!");
        await Expect(Overrides.Js.Currency).ToHaveBeenCalledTimesAsync(3);
    }

    [TestMethod]
    public async Task A_hook_runs_its_original_within_the_render_and_keeps_its_state()
    {
        Overrides.Js.UseAccess.With(original => original() with { IsCaptain = true });

        await RenderAsync("/harbour");
        await Expect(Heading).ToHaveTextAsync("Captain Ada pays in EUR");

        await ClickAsync("Rename");
        await Expect(Heading).ToHaveTextAsync("Captain Grace pays in EUR");
    }

    [TestMethod]
    public async Task The_page_calls_a_spy_in_a_result()
    {
        var rename = new Spy<string>();
        Overrides.Js.UseAccess.Returns(new() { User = "Mary", IsCaptain = true, Rename = rename });
        await RenderAsync("/harbour");

        await ClickAsync("Rename");

        await Expect(rename).ToHaveBeenCalledWithAsync("Grace");
        await Expect(Heading).ToHaveTextAsync("Captain Mary pays in EUR");
    }

    [TestMethod]
    public async Task An_override_in_mid_page_applies_to_the_very_next_action_until_it_is_reset()
    {
        await RenderAsync("/harbour");
        await ClickAsync("Berth");

        var berth = Overrides.Js.BerthOf.Returns(9);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Output).ToHaveTextAsync("Berth 9");

        berth.Reset();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Output).ToHaveTextAsync("Berth 4");
        Assert.AreEqual("Argo, Argo", string.Join(", ", berth.Calls.Select(call => call.Ship)));
    }

    [TestMethod]
    public async Task A_lambda_may_set_another_override_while_the_page_waits_for_it()
    {
        await RenderAsync("/harbour");
        Overrides.Js.Purse.Pay.With((original, coins) =>
        {
            Overrides.Js.Purse.Coins.Returns(100);
            return original(coins * 2);
        });

        await ClickAsync("Pay");

        await Expect(Output).ToHaveTextAsync("Paid down to 1, with 100 left");
    }

    [TestMethod]
    public async Task An_async_function_is_held_and_returns_and_throws()
    {
        var sailors = Overrides.Js.FetchSailors.Pending();
        await RenderAsync("/harbour");

        await ClickAsync("Sailors");
        await Expect(Output).ToHaveTextAsync("Loading");
        sailors.Resolve([new() { Name = "Bo", Rank = Js.SailorRank.FirstMate }]);
        await Expect(Output).ToHaveTextAsync("Bo (first-mate)");

        Overrides.Js.FetchSailors.Throws(new JsException("No signal") { Name = "TypeError" });
        await ClickAsync("Sailors");
        await Expect(Output).ToHaveTextAsync("Failed with TypeError: No signal");

        Overrides.Js.FetchSailors.Throws(new JsException("Not found", new { status = 404 }));
        var thrown = await Assert.ThrowsAsync<JsException>(() => Overrides.Js.FetchSailors.CallAsync(1));
        Assert.AreEqual(404, (int)thrown.Value["status"]);

        Overrides.Js.FetchSailors.Returns([new() { Name = "Cy", Rank = Js.SailorRank.Cook }]);
        await ClickAsync("Sailors");
        await Expect(Output).ToHaveTextAsync("Cy (cook)");
        await Expect(Overrides.Js.FetchSailors).ToHaveBeenCalledTimesAsync(4);
        await Expect(Overrides.Js.FetchSailors).ToHaveBeenCalledWithAsync(1);
    }

    [TestMethod]
    public async Task An_async_lambda_awaits_the_original_after_it_has_returned_its_task()
    {
        Overrides.Js.FetchSailors.With(async (original, deck, signal) =>
        {
            var upper = await original(deck, signal);
            var lower = await original(deck + 1, signal);
            return [.. upper, .. lower];
        });
        await RenderAsync("/harbour");

        await ClickAsync("Sailors");

        await Expect(Output).ToHaveTextAsync("Ann of deck 1 (cook), Ann of deck 2 (cook)");
    }

    [TestMethod]
    public async Task An_abort_signal_ends_a_held_call()
    {
        Overrides.Js.FetchSailors.Pending();
        await RenderAsync("/harbour");
        await ClickAsync("Sailors");

        await ClickAsync("Abort");

        await Expect(Output).ToContainTextAsync("Failed with AbortError");
    }

    [TestMethod]
    public async Task A_spy_runs_the_real_function_and_Returns_does_not()
    {
        var bell = Overrides.Js.RingBell.Returns();
        await RenderAsync("/harbour");

        await ClickAsync("Bell");
        await Expect(bell).ToHaveBeenCalledWithAsync(2);
        await Expect(Page).Not.ToHaveTitleAsync("Rung 2 times");

        bell.Spy();
        await ClickAsync("Bell");
        await Expect(Page).ToHaveTitleAsync("Rung 2 times");
        await Expect(bell).ToHaveBeenCalledTimesAsync(2);
    }

    [TestMethod]
    public async Task A_hook_or_constant_that_the_page_has_used_cannot_be_overridden()
    {
        await RenderAsync("/harbour");
        await Expect(Heading).ToHaveTextAsync("Sailor Ada pays in EUR");
        Overrides.Js.UseAccess.Spy();

        var constant = Assert.Throws<SafeTestException>(() => Overrides.Js.Currency.Returns("NOK"));
        var hook = Assert.Throws<SafeTestException>(() => Overrides.Js.UseAccess.With(original => original()));

        Assert.StartsWith("Overrides.Js.Currency cannot apply: the page has loaded this constant's module", constant.Message);
        Assert.StartsWith("Overrides.Js.UseAccess cannot change: the page has used this hook", hook.Message);
    }

    [TestMethod]
    public async Task Tests_that_run_at_once_each_get_their_own_override()
    {
        var arrived = 0;
        var allArrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);

        await Task.WhenAll(Enumerable.Range(1, 2).Select(number => OtherTest.RunAsync(async other =>
        {
            Overrides.Js.BerthOf.Returns(number);
            await other.RenderAsync("/harbour");
            if (Interlocked.Increment(ref arrived) == 2)
            {
                allArrived.SetResult();
            }

            await allArrived.Task.WaitAsync(TimeSpan.FromMinutes(1));
            Assert.AreEqual(number, await Overrides.Js.BerthOf.CallAsync("Argo"));
            await Expect(Overrides.Js.BerthOf).ToHaveBeenCalledTimesAsync(1);
        })));
    }

    [TestMethod]
    public async Task A_guard_that_is_not_claimed_costs_at_most_one_request_in_a_turn()
    {
        await RenderAsync("/");

        Assert.IsLessThanOrEqualTo(1, await Overrides.Js.CountRequests.CallAsync(200));
    }

    [TestMethod]
    public async Task A_strict_test_fails_for_an_override_that_the_page_never_called()
    {
        var failure = await Assert.ThrowsAsync<SafeTestException>(() => OtherTest.RunAsync(
            async other =>
            {
                Overrides.Js.Currency.Returns("NOK");
                Overrides.Js.BerthOf.Returns(9);
                await other.RenderAsync("/harbour");
            },
            new() { ["SAFETEST_STRICT"] = "1" }));

        Assert.StartsWith("Overrides.Js.BerthOf was set and never called.", failure.Message);
        Assert.DoesNotContain("Currency", failure.Message);
    }

    private Task ClickAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();
}
