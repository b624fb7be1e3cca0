namespace SafeTest.Report.Tests.Runs;

[TestClass]
[DoNotParallelize]
public class FaultTests
{
    private static readonly Dictionary<string, string[]> Causes = new()
    {
        ["Loses_its_browser"] = ["The browser ended during this test"],
        ["Crashes_its_circuit"] = ["Unhandled exception in a circuit", "The bomb went off."],
        ["Waits_for_a_call_that_it_holds"] = ["Pending() was still holding Overrides.Catalog.LoadAsync(1, CancellationToken)"],
        ["Runs_out_of_time_while_it_clicks"] = ["timed out"],
    };

    [TestMethod]
    [DataRow("FaultsInNewPages")]
    [DataRow("FaultsInReusedPages")]
    public async Task A_fault_fails_its_own_test_with_its_cause_and_no_other(string testClass)
    {
        var outcomes = (await ChildRun.StartAsync(testClass, Runner.TestingPlatform)).Outcomes;

        outcomes.Where(outcome => !Causes.ContainsKey(outcome.Name)).ToList().AllPass(5);
        foreach (var (test, cause) in Causes)
        {
            var outcome = outcomes.Single(each => each.Name == test);
            (outcome with { Failure = outcome.Failure + outcome.Output }).FailsWith(cause);
        }
    }
}
