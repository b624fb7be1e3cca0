using SafeTest.Core.Calls;
using SafeTest.Core.Crashes;
using SafeTest.Features.Snapshots.Baselines;
using SafeTest.Features.Snapshots.CallText;
using SafeTest.Lifecycle;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class MatchCallsTests : InTemporaryFolder
{
    [TestMethod]
    public async Task A_mismatch_shows_the_changed_lines_and_keeps_the_baseline()
    {
        await RecordCallsAsync(new Product("tea", 1.5m));

        var message = (await FailureOf(MatchCallsAsync([new Product("tea", 2m)]))).ReplaceLineEndings("\n");

        Assert.Contains("differ from their baseline. From line 7", message);
        Assert.Contains("\n      Name = \"tea\"\n-     Price = 1.5\n+     Price = 2\n", message);
        Assert.Contains("Price = 1.5", File.ReadAllText(Baselines.Single()));
    }

    [TestMethod]
    public async Task One_call_too_many_is_a_mismatch()
    {
        await RecordCallsAsync(1);

        Assert.Contains("After the end of the baseline", await FailureOf(MatchCallsAsync([1, 2])));
    }

    [TestMethod]
    public async Task A_match_waits_for_calls_that_are_still_to_come()
    {
        await RecordCallsAsync(1, 2);

        await InnerTest.RunAsync(async test =>
        {
            var spy = new Spy<int>();
            spy.Invoke(1);
            var match = test.MatchCallsAsync(spy, null, Source);
            Assert.IsFalse(match.IsCompleted);
            spy.Invoke(2);
            await match;
        });
    }

    [TestMethod]
    public async Task A_call_that_never_comes_is_shown_when_the_time_is_up()
    {
        await RecordCallsAsync("tea");
        var match = new CallsMatch(new CallLog("the spy"), new Baseline(Baselines.Single(), new(IsUpdating: false, WritesMissing: true)), new CrashWatch()) { Deadline = new(TimeSpan.FromMilliseconds(20)) };

        var message = await FailureOf(match.RunAsync());

        Assert.Contains("did not reach their baseline within 20 ms", message);
        Assert.Contains("-   \"tea\"", message);
    }

    [TestMethod]
    public Task A_point_that_was_never_armed_is_an_error() => InnerTest.RunAsync(async test =>
    {
        var error = await Assert.ThrowsExactlyAsync<SafeTestException>(() => test.MatchCallsAsync(Overrides.Texts.Shout, null, Source));

        Assert.Contains("has not been recording", error.Message);
    });

    [TestMethod]
    public Task A_crash_fails_the_match_and_writes_no_baseline() => InnerTest.RunAsync(async test =>
    {
        var view = await test.RenderAsync<Bomb>();
        await Assert.ThrowsAsync<Exception>(async () =>
        {
            await view.GetByText("Explode").ClickAsync();
            await view.GetByText("Never").WaitForAsync();
        });

        await Assert.ThrowsExactlyAsync<AppCrashedException>(() => test.Updating().MatchCallsAsync(new Spy(), null, Source));
        Assert.IsEmpty(Baselines);
    });
}
