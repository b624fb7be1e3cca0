namespace SafeTest.Package.Tests.Setup;

[TestClass]
public class AfterAllTests
{
    [TestMethod]
    [DataRow(Runner.VSTest)]
    [DataRow(Runner.TestingPlatform)]
    public async Task It_runs_with_no_clean_up_written_has_time_and_fails_the_run(Runner runner)
    {
        var run = await ScenarioRun.StartAsync("FailingAfterAll", "Needs_no_browser", runner);

        run.Process.FailsWith("The AfterAll hook failed: System.IO.IOException: The database would not stop.").FailsWith("Scenarios.cs:line");
        Assert.AreEqual("the slow AfterAll, the other AfterAll", string.Join(", ", run.Events));
    }
}
