using System.IO.Compression;

namespace SafeTest.Report.Tests.Runs;

[TestClass]
public class ArtifactTests
{
    private static readonly string[] AllFiles = ["screenshot.png", "video.webm", "trace.zip", "console.txt", "server.txt"];

    private static ChildRun Run { get; set; }

    [ClassInitialize]
    public static async Task RunAsync(TestContext _) => Run = await ChildRun.Recorded.Value;

    [TestMethod]
    [DataRow("apple")]
    [DataRow("Crashes")]
    [DataRow("Fails_on_a_page_that_hangs")]
    [DataRow("Fails_on_a_page_that_never_arrives")]
    public void A_failed_test_has_every_artifact_attached(string test)
    {
        CollectionAssert.AreEqual(AllFiles, Run.FileNames(test), Run.Outcome(test).Output);
        CollectionAssert.AreEquivalent(AllFiles, Run.Attached(test));
        CollectionAssert.AreEqual("PNG"u8.ToArray(), File.ReadAllBytes(Run.PathOf(test, "screenshot.png"))[1..4]);
        Assert.IsPositive(File.ReadAllBytes(Run.PathOf(test, "video.webm")).AsSpan().IndexOf("V_VP"u8));
        using var trace = ZipFile.OpenRead(Run.PathOf(test, "trace.zip"));
        Assert.Contains(entry => entry.Name == "trace.trace" && entry.Length > 0, trace.Entries);
    }

    [TestMethod]
    public void A_passed_test_keeps_no_file_that_is_retained_on_failure()
    {
        Assert.AreEqual(Status.Passed, Run.Result("Passes").Status);
        Assert.IsEmpty(Run.FileNames("Passes"));
        Assert.IsEmpty(Directory.GetDirectories(Run.RunFolder, "*Passes", SearchOption.AllDirectories));
    }

    [TestMethod]
    [DataRow("apple", "pear")]
    [DataRow("pear", "apple")]
    public void Parallel_tests_each_get_their_own_logs(string own, string other)
    {
        var (server, console) = (File.ReadAllText(Run.PathOf(own, "server.txt")), File.ReadAllText(Run.PathOf(own, "console.txt")));

        Assert.MatchesRegex($@"warning +\[Failing.Tests.Evidence\] The server saw .*{own}", server);
        Assert.MatchesRegex($"(?s)warning .*The page saw .*{own}.*Nobody caught this", console);
        Assert.DoesNotContain(other, server + console);
    }

    [TestMethod]
    public void Below_warnings_the_server_log_follows_the_apps_levels()
    {
        var entries = Run.Result("apple").ServerLog.Entries.Where(entry => entry.Text == "A detail");

        Assert.AreEqual("Loud", Assert.ContainsSingle(entries).Source);
    }

    [TestMethod]
    public void Each_context_has_files_of_its_own()
    {
        CollectionAssert.AreEquivalent((string[])[.. AllFiles, "screenshot-context2.png", "video-context2.webm", "trace-context2.zip"], Run.FileNames("two_users"));
    }

    [TestMethod]
    public void A_crash_is_reported_once_with_the_apps_own_code()
    {
        var error = Assert.ContainsSingle(Run.Result("Crashes").Errors);

        Assert.AreEqual("Unhandled exception in a circuit: InvalidOperationException: The bomb went off.", error.Message);
        Assert.EndsWith("Bomb.razor", error.Source.File);
        Assert.Contains("The bomb went off.", error.Source.Lines[error.Source.Line - error.Source.FirstLine]);
    }

    [TestMethod]
    public void A_result_has_the_tests_overrides_calls_and_deep_link()
    {
        var result = Run.Result("apple");

        var point = Assert.ContainsSingle(result.Overrides);
        Assert.AreEqual(("Overrides.Texts.Shout", 1, "(\"hey\")"), (point.Name, point.CallCount, point.Calls.Single()));
        Assert.StartsWith("_safetest/open?test=Failing.Tests.Evidence.Fails_after_logging&row=", result.DeepLink);
        Assert.AreNotEqual(Run.Result("pear").Id, result.Id);
    }

    [TestMethod]
    public void A_test_that_traces_by_itself_is_told_of_the_setting()
    {
        Assert.Contains("set SAFETEST_TRACE to off", Run.Outcome("Starts_a_trace").Output);
    }
}
