using static SafeTest.Report.Tests.Adapters.ScenarioRuns;

namespace SafeTest.Report.Tests.Adapters;

/// <summary>What only xUnit or only NUnit has.</summary>
[TestClass]
public class OwnFeatureTests
{
    [TestMethod]
    [DataRow(Framework.Xunit, "timed out after 1000 ms")]
    [DataRow(Framework.NUnit, "CancelAfter")]
    public async Task A_test_that_runs_out_of_time_is_a_failure_with_its_files(Framework framework, string error)
    {
        var run = await On(framework, Runner.VSTest);

        Assert.AreEqual(Status.Failed, run.Result("Times_out").Status);
        Assert.Contains(error, run.Result("Times_out").Errors[0].Message);
        Assert.Contains("server.txt", run.Attached("Times_out"));
    }

    [TestMethod]
    [DataRow(Framework.Xunit)]
    [DataRow(Framework.NUnit)]
    public async Task The_example_in_the_docs_passes(Framework framework) => (await WithBrowser(framework)).Outcomes.FindAll(outcome => outcome.Name.Contains("Greets")).AllPass(1);

    [TestMethod]
    public async Task Xunit_gives_fixtures_and_output_and_disposes_within_the_test()
    {
        var run = await On(Framework.Xunit, Runner.VSTest);

        Assert.Contains("Dispose sees small soup", run.Journal());
        Assert.Contains("Serving.", run.Outcome("Takes_fixtures").Output);
    }

    [TestMethod]
    public async Task A_clean_up_can_ask_TestOk_as_it_does_under_Playwright()
    {
        Assert.Contains("TestOk is True", (await On(Framework.Xunit, Runner.VSTest)).Journal());
        CollectionAssert.IsSubsetOf(new[] { "TestOk is True", "TestOk is False" }, (await On(Framework.NUnit, Runner.VSTest)).Journal());
    }

    [TestMethod]
    public async Task Xunit_skips_from_an_initializer()
    {
        var result = (await On(Framework.Xunit, Runner.VSTest)).Result("Gives_way_in_its_initializer");

        Assert.AreEqual((Status.Skipped, "No database."), (result.Status, result.Errors[0].Message));
    }

    [TestMethod]
    [DataRow(Framework.Xunit, "Hides_the_interface", "Remove the interface from the class's base list")]
    [DataRow(Framework.NUnit, "Shares_its_instance", "Remove [FixtureLifeCycle(LifeCycle.SingleInstance)]")]
    public async Task A_class_that_would_break_the_life_cycle_is_told_what_to_change(Framework framework, string test, string fix) =>
        (await On(framework, Runner.VSTest)).Outcome(test).FailsWith(fix);

    [TestMethod]
    public async Task NUnit_tells_the_fixtures_of_one_class_apart()
    {
        var run = await On(Framework.NUnit, Runner.VSTest);

        CollectionAssert.IsSubsetOf(new[] { "TearDown sees small hot soup", "TearDown sees small hot stew" }, run.Journal());
        Assert.AreNotEqual(run.Result("Fixtures(\"soup\")").Id, run.Result("Fixtures(\"stew\")").Id);
    }

    [TestMethod]
    [DataRow("Succeeds_at_the_second_try", "1 Failed, 2 Passed")]
    [DataRow("Starts_clean_each_time", "1 Passed, 2 Passed, 3 Passed")]
    public async Task NUnit_repeats_a_test_with_a_new_scope(string test, string attempts)
    {
        var results = (await On(Framework.NUnit, Runner.VSTest)).Results.Where(result => result.Name == test);

        Assert.AreEqual(attempts, string.Join(", ", results.Select(result => $"{result.Attempt} {result.Status}")));
    }
}
