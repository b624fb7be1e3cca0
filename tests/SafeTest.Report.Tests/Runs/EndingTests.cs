namespace SafeTest.Report.Tests.Runs;

[TestClass]
public class EndingTests
{
    private static readonly string CleanupFile = Path.Combine(Repo.NewFolder(), "cleanup.txt");

    private static readonly Dictionary<Runner, Lazy<Task<ChildRun>>> Runs =
        Enum.GetValues<Runner>().ToDictionary(runner => runner, runner => new Lazy<Task<ChildRun>>(() => ChildRun.StartAsync("Endings", runner, ("CLEANUP_FILE", CleanupFile + runner))));

    [TestMethod]
    [DataRow("Passes", "Passed", "")]
    [DataRow("Throws", "Failed", "FormatException: Half a pair")]
    [DataRow("Gives_up", "Skipped", "Not today.")]
    [DataRow("Breaks_in_its_cleanup", "Failed", "Assert.AreNotEqual failed")]
    [DataRow("Times_out", "Failed", "timed out")]
    public async Task The_report_has_the_runners_verdict(string test, string status, string error)
    {
        foreach (var run in Runs.Values)
        {
            var result = (await run.Value).Result(test);

            Assert.AreEqual(status, result.Status.ToString());
            Assert.Contains(error, string.Concat(result.Errors.Select(each => each.Message)));
        }
    }

    [TestMethod]
    [DataRow(Runner.VSTest)]
    [DataRow(Runner.TestingPlatform)]
    public async Task The_report_is_written_and_named_beside_the_users_own_assembly_cleanup(Runner runner)
    {
        var run = await Runs[runner].Value;

        Assert.Contains("Failing.Tests", File.ReadAllText(Path.Combine(run.Artifacts, "index.html")));
        Assert.Contains($"SafeTest report: {Path.Combine(run.Artifacts, "index.html")}", run.Process.Output);
        Assert.AreEqual("cleaned up", File.ReadAllText(CleanupFile + runner));
    }

    [TestMethod]
    [DataRow(Runner.VSTest)]
    [DataRow(Runner.TestingPlatform)]
    public async Task A_mismatch_gives_three_attached_images(Runner runner)
    {
        var run = await Runs[runner].Value;

        var compared = Assert.ContainsSingle(run.Result("Has_a_mismatch").Comparisons);
        string[] paths = [compared.Expected, compared.Actual, compared.Diff];
        CollectionAssert.AreEqual(new[] { "before", "after", "change" }, paths.Select(path => File.ReadAllText(Path.Combine(run.RunFolder, path))).ToList());
        CollectionAssert.IsSubsetOf(paths.Select(Path.GetFileName).ToList(), run.Attached("Has_a_mismatch"));
    }

    [TestMethod]
    public async Task Each_attempt_of_a_repeated_test_is_a_result()
    {
        var attempts = (await Runs[Runner.VSTest].Value).Results.Where(result => result.Name == "Succeeds_at_the_second_try");

        CollectionAssert.AreEqual(new[] { (1, Status.Failed), (2, Status.Passed) }, attempts.Select(result => (result.Attempt, result.Status)).ToList());
    }

    [TestMethod]
    public async Task A_killed_run_keeps_the_results_that_were_finished()
    {
        var run = await ChildRun.StartAsync("Interrupted", Runner.TestingPlatform);

        Assert.AreNotEqual(0, run.Process.ExitCode);
        Assert.AreEqual(Status.Passed, Assert.ContainsSingle(run.Results).Status);
        Assert.Contains("\n  addTest(", File.ReadAllText(Path.Combine(run.RunFolder, "results.js")));
        Assert.Contains(Path.GetFileName(run.RunFolder), File.ReadAllText(Path.Combine(run.Artifacts, "index.html")));
    }

    [TestMethod]
    public async Task A_folder_that_cannot_be_written_gives_a_warning_and_fails_no_test_that_has_nothing_to_keep()
    {
        var file = Path.Combine(Repo.NewFolder(), "a file");
        File.WriteAllText(file, "");

        var run = await ChildRun.StartAsync("Endings.Passes", Runner.VSTest, ("SAFETEST_ARTIFACTS", file));

        Assert.Contains($"SafeTest cannot write its report and artifacts to '{file}'", run.Process.Succeeds().Output);
        Assert.Contains("Set SAFETEST_ARTIFACTS to a folder", run.Outcome("Passes").Output);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task A_recording_that_cannot_be_written_fails_a_test_that_had_passed_and_adds_to_one_that_had_failed()
    {
        var file = Path.Combine(Repo.NewFolder(), "a file");
        File.WriteAllText(file, "");

        var run = await ChildRun.StartAsync("Evidence.Passes|FullyQualifiedName~Evidence.Crashes", Runner.TestingPlatform, ("SAFETEST_ARTIFACTS", file), ("SAFETEST_TRACE", "on"));

        run.Outcome("Passes").FailsWith("This test has lost its trace.zip.", $"cannot write its report and artifacts to '{file}'", "Set SAFETEST_ARTIFACTS to a folder");
        run.Outcome("Crashes").FailsWith("The bomb went off.");
        Assert.Contains($"This test has lost its screenshot.png, trace.zip. SafeTest cannot write its report and artifacts to '{file}'", run.Outcome("Crashes").Output);
    }

    [TestMethod]
    [TestCategory("Full")]
    [DataRow("off")]
    [DataRow("on")]
    public async Task Dotnet_test_prints_the_path_beside_the_project_when_all_tests_pass(string terminalLogger)
    {
        var project = Path.GetFullPath(Path.Combine(Repo.Root, "tests/fixtures/Failing.Tests"));
        string[] asVSTestProject = ["-p:IsTestProject=true", "-p:EnableMSTestRunner=false"];

        var run = await Child.RunAsync(Repo.Root, ChildRun.Settings(""), [Child.Dotnet, "test", project, "--no-build", "-c", Repo.Recorded("Configuration"), $"--tl:{terminalLogger}", "--filter", "Endings.Passes", .. asVSTestProject]);

        Assert.Contains($"SafeTest report: {Path.Combine(project, "TestResults", "safetest", "index.html")}", run.Succeeds().Output);
    }
}
