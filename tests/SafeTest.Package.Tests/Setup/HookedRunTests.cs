using System.IO.Compression;

namespace SafeTest.Package.Tests.Setup;

/// <summary>One child run with every host setting, hook and kind of sign-in.</summary>
[TestClass]
public class HookedRunTests
{
    private static ScenarioRun run;

    [ClassInitialize]
    public static async Task RunAsync(TestContext context) => run = await ScenarioRun.StartAsync("HostedSetup", "Hooked.Hosted");

    [TestMethod]
    [DataRow("Has_its_settings")]
    [DataRow("Takes_calls_over_https")]
    [DataRow("Mounts_under_its_path_base")]
    [DataRow("Leaves_its_page_running")]
    [DataRow("Has_the_role_of_its_class")]
    [DataRow("Has_a_session_of_its_own")]
    [DataRow("Is_exempt")]
    public void The_app_and_the_browser_are_as_the_set_up_says(string test) => run.Passes(test);

    [TestMethod]
    public void BeforeAll_and_AfterAll_run_once_around_the_tests_and_are_part_of_none()
    {
        Assert.AreEqual("BeforeAll sees stamp of the set-up, real greeting and chromium", run.Events[0]);
        Assert.AreEqual("AfterAll gets real greeting", run.Events[^1]);
        Assert.AreEqual(2, run.Events.Count(line => line.Contains("All ", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void BeforeNavigate_runs_for_each_render() => Assert.AreEqual(2, run.Events.Count(line => line == "BeforeNavigate Mounts_under_its_path_base"));

    [TestMethod]
    [DataRow("Mounts_under_its_path_base: Passed, no error, /shop/api/headers, overridden")]
    [DataRow("Fails_twice: Failed, AssertFailedException, no page, overridden")]
    [DataRow("Gives_up: Skipped, AssertInconclusiveException, no page, overridden")]
    public void AfterTest_gets_the_outcome_and_the_live_page_with_the_overrides_on(string line) => Assert.AreEqual(1, run.Events.Count(each => each == $"AfterTest {line}"), string.Join("\n", run.Events));

    [TestMethod]
    [DataRow("Is_stopped_by_a_hook", "The BeforeNavigate hook failed: InvalidOperationException: No test may go there.", "HostedSetup.cs:line")]
    [DataRow("Is_failed_afterwards", "The AfterTest hook failed: System.InvalidOperationException: Billing left rows behind.", "HostedSetup.cs:line")]
    [DataRow("Fails_twice", "The test's own failure.", "Billing left rows behind.")]
    [DataRow("Cannot_sign_in (1)", "/shop/api/greeting: UnauthorizedAccessException: The account is locked.", "HostedSetup.cs:line")]
    [DataRow("Cannot_sign_in (2)", "Signing in as 'locked' failed at https://", "The account is locked.")]
    [DataRow("Has_nothing_to_keep", "Signing in as 'idle' failed", "It left no cookie")]
    [DataRow("Crashes_the_app_at_sign_in", "The endpoint broke.", "Program.cs:line")]
    [DataRow("Brings_a_state_of_its_own", "its options have a storage state of their own", "[SignedOut]")]
    [DataRow("Misspells_its_role", "No sign-in is set up for the role 'amdin'", "Admin, crashing, idle, locked.")]
    public void A_failing_hook_or_sign_in_fails_the_test_with_its_own_error(string test, string message, string more) => run[test].FailsWith(message, more);

    [TestMethod]
    public void A_role_signs_in_once_apart_from_every_test_and_once_more_for_an_own_session()
    {
        Assert.AreEqual(2, run.Events.Count(line => line.StartsWith("admin signs in with real greeting", StringComparison.Ordinal)));
        Assert.AreEqual(1, run.Events.Count(line => line == "locked signs in"));
    }

    [TestMethod]
    public void The_report_has_a_failure_that_only_AfterTest_caused() =>
        Assert.Contains("Billing left rows behind.", ReportTexts().Single(file => file.Name.EndsWith(".json", StringComparison.Ordinal) && file.Text.Contains("HostedApp.Is_failed_afterwards", StringComparison.Ordinal)).Text);

    [TestMethod]
    public void No_file_of_the_report_holds_a_stored_sign_in_or_a_shared_header()
    {
        string[] secrets = ["stored-token-of-root", "secret-of-the-gateway", .. run.Events.Where(line => line.StartsWith("admin signs in", StringComparison.Ordinal)).Select(line => line.Split(' ')[^1])];
        var files = ReportTexts().ToList();

        Assert.IsTrue(files.Any(file => file.Name.EndsWith(".network", StringComparison.Ordinal) && file.Text.Contains("\"X-Token\",\"value\":\"[hidden]\"", StringComparison.OrdinalIgnoreCase)));
        Assert.AreEqual("", string.Join("\n", from file in files from secret in secrets where file.Text.Contains(secret, StringComparison.Ordinal) select $"{file.Name}: {secret[..12]}"));
    }

    private static IEnumerable<(string Name, string Text)> ReportTexts()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(run.Folder, "report"), "*", SearchOption.AllDirectories))
        {
            yield return (file, File.ReadAllText(file));
            using var archive = Path.GetExtension(file) == ".zip" ? ZipFile.OpenRead(file) : null;
            foreach (var entry in archive?.Entries.ToList() ?? [])
            {
                using var reader = new StreamReader(entry.Open());
                yield return ($"{file}/{entry.FullName}", reader.ReadToEnd());
            }
        }
    }
}
