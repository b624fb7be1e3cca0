using static SafeTest.Report.Tests.Adapters.ScenarioRuns;

namespace SafeTest.Report.Tests.Adapters;

[TestClass]
public class AdapterTests
{
    [TestMethod]
    [EachFramework]
    public async Task Each_test_has_one_scope_from_its_constructor_to_its_cleanup(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);

        CollectionAssert.IsSubsetOf(new[] { "constructor, set-up, first, first", "constructor, set-up, second, second" }, run.Journal(), run.Process.Output);
    }

    [TestMethod]
    [EachFramework]
    public async Task Tests_mount_side_by_side_each_with_its_own_overrides(Framework framework)
    {
        var run = await WithBrowser(framework);

        run.Outcomes.Where(outcome => outcome.Name.Contains("Mounts") || outcome.Name.Contains("beside_another")).ToList().AllPass(4);
        Assert.Contains("clean-up sees 2 <pear> from set-up", run.Journal());
    }

    [TestMethod]
    [EachFramework]
    public async Task A_crash_fails_its_test_at_once_and_leaves_a_screenshot(Framework framework)
    {
        var run = await WithBrowser(framework);

        run.Outcome("Crashes").FailsWith("The bomb went off.", "Bomb.Explode()");
        Assert.EndsWith("Bomb.razor", Assert.ContainsSingle(run.Result("Crashes").Errors).Source.File);
        CollectionAssert.AreEquivalent(new[] { "screenshot.png", "console.txt", "server.txt" }, run.FileNames("Crashes"));
        Assert.MatchesRegex("For test .*Crashes.*screenshot.png", run.Process.Output);
    }

    [TestMethod]
    [EachFramework]
    public async Task The_report_and_the_runner_have_the_same_verdicts(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);
        (string Test, string Error)[] failures =
        [
            ("Throws", "Not a date."), ("Breaks_in_its_setup", "The set-up broke."), ("Breaks_in_its_cleanup", "clean-up"), ("Has_its_assertion_swallowed", "the lambda of Overrides.Texts.Shout"),
        ];

        foreach (var (test, error) in failures)
        {
            run.Outcome(test).FailsWith(error);
            Assert.AreEqual(Status.Failed, run.Result(test).Status, test);
            Assert.Contains(error, run.Result(test).Errors[0].Message);
        }

        Assert.AreEqual((true, Status.Passed), (run.Outcome("Passes").Passed, run.Result("Passes").Status));
        Assert.AreEqual(Status.Skipped, run.Result("Gives_up").Status);
        Assert.Contains("Gives_up", string.Concat(run.Skipped.Keys));
        Assert.DoesNotContain("ran without its set-up", run.Journal());
    }

    [TestMethod]
    [EachFramework]
    public async Task A_failure_has_its_cause_and_the_users_own_line(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);

        Assert.Contains("The cause.", string.Concat(run.Result("Throws").Errors.Select(error => error.Message + error.Stack)));
        Assert.Contains("throw new FormatException", Line(run.Result("Throws")));
        Assert.Contains("await Expect(new Spy())", Line(run.Result("Expects_in_vain")));

        static string Line(TestRecord test) => test.Errors[0].Source.Lines[test.Errors[0].Source.Line - test.Errors[0].Source.FirstLine];
    }

    [TestMethod]
    [EachFramework]
    public async Task Notes_files_and_the_reports_path_reach_the_runner(Framework framework)
    {
        var run = await On(framework, Runner.VSTest);

        Assert.Contains("SafeTest: " + Assert.ContainsSingle(run.Result("Passes").Notes), run.Outcome("Passes").Output);
        Assert.Contains($"SafeTest report: {Path.Combine(run.Artifacts, "index.html")}", run.Outcome("Throws").Output);
        CollectionAssert.AreEquivalent(new[] { "console.txt", "server.txt" }, run.Attached("Throws"));
    }

    [TestMethod]
    [EachFramework]
    public async Task Rows_have_the_same_ids_and_snapshots_on_every_framework(Framework framework)
    {
        var (run, usual) = (await WithBrowser(framework), await WithBrowser(Framework.MSTest));
        var snapshots = Directory.GetFiles(Path.Combine(run.Work, "__snapshots__", "Verdicts")).Order().ToList();
        var shared = usual.Results
            .Where(result => result.Class is not ("Runners.Ending.LateBreak" or "Runners.Ending.Strangers"))
            .Select(result => result.Id)
            .ToList();

        CollectionAssert.IsSubsetOf(shared, run.Results.Select(result => result.Id).ToList());
        Assert.AreEqual("Matches-cake-2 Matches-tea-1", string.Join(" ", snapshots.Select(file => Path.GetFileName(file[..file.LastIndexOf('-')]))));
        Assert.Contains("2 cake", File.ReadAllText(snapshots[0]));
    }

    [TestMethod]
    [EachFramework]
    public async Task The_run_ends_once_after_the_last_test_beside_the_users_own_fixture(Framework framework, Runner runner)
    {
        var journal = (await On(framework, runner)).Journal();

        CollectionAssert.AreEquivalent(new[] { "own clean-up", $"after all, with {(runner == Runner.VSTest ? 0 : 1)} apps" }, journal[^2..]);
        Assert.ContainsSingle(line => line.StartsWith("after all", StringComparison.Ordinal), journal);
    }
}
