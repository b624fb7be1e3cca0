using System.IO.Compression;

namespace SafeTest.Report.Tests.Runs;

[TestClass]
[DoNotParallelize]
public class FaultTests
{
    private static readonly Lazy<Task<ChildRun>> InReusedPages = new(() =>
        ChildRun.StartAsync("FaultsInReusedPages", Runner.TestingPlatform, ("SAFETEST_TRACE", "retain-on-failure"), ("SAFETEST_VIDEO", "retain-on-failure"), ChildRun.EmptyBrowsersFolder()));

    private static readonly Dictionary<string, string[]> Causes = new()
    {
        ["Loses_its_browser"] = ["The browser ended during this test"],
        ["Crashes_its_circuit"] = ["Unhandled exception in a circuit", "The bomb went off."],
        ["Waits_for_a_call_that_it_holds"] = ["Pending() was still holding Overrides.Catalog.LoadAsync(1, CancellationToken)"],
        ["Runs_out_of_time_while_it_clicks"] = ["timed out"],
    };

    [TestMethod]
    [TestCategory("Full")]
    [DataRow(false)]
    [DataRow(true)]
    public async Task A_fault_fails_its_own_test_with_its_cause_and_no_other(bool reusesPages)
    {
        var outcomes = (await (reusesPages ? InReusedPages.Value : ChildRun.StartAsync("FaultsInNewPages", Runner.TestingPlatform))).Outcomes;

        outcomes.Where(outcome => !Causes.ContainsKey(outcome.Name)).ToList().AllPass(5);
        foreach (var (test, cause) in Causes)
        {
            var outcome = outcomes.Single(each => each.Name == test);
            (outcome with { Failure = outcome.Failure + outcome.Output }).FailsWith(cause);
        }
    }

    [TestMethod]
    public async Task In_a_reused_page_a_tests_recordings_have_the_pages_styles_and_none_of_the_last_tests_steps()
    {
        const string Test = "Waits_for_a_call_that_it_holds";
        var run = await InReusedPages.Value;

        CollectionAssert.IsSubsetOf(new[] { "screenshot.png", "trace.zip", "video.webm" }, run.FileNames(Test));
        Assert.IsEmpty(run.FileNames("Passes_after_a_crash"));
        using var trace = ZipFile.OpenRead(run.PathOf(Test, "trace.zip"));
        string Text(string extension) => string.Concat(trace.Entries.Where(entry => entry.Name.EndsWith(extension, StringComparison.Ordinal)).Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.Contains("\"method\":\"expect\"", Text(".trace"));
        Assert.DoesNotContain("\"method\":\"goto\"", Text(".trace"));
        Assert.DoesNotContain("\"method\":\"click\"", Text(".trace"));
        Assert.Contains("rgb(1, 2, 3)", Text(".css"));
    }
}
