using SafeTest.Core.Evidence;
using SafeTest.Features.Reporting;

namespace SafeTest.Report.Tests.Runs;

[TestClass]
public class SettingTests
{
    [TestMethod]
    public async Task Recordings_that_are_on_are_kept_for_a_passed_test()
    {
        var run = await ChildRun.StartAsync("Evidence.Passes", Runner.TestingPlatform, ("SAFETEST_TRACE", "on"), ("SAFETEST_VIDEO", "1"), ChildRun.EmptyBrowsersFolder());

        CollectionAssert.AreEquivalent(new[] { "trace.zip", "video.webm" }, run.Attached("Passes"), run.Process.Output);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task An_app_with_its_own_logger_factory_logs_to_both_and_by_default_nothing_is_recorded()
    {
        var run = await ChildRun.StartAsync("Fails_after_logging", Runner.TestingPlatform, ("ASPNETCORE_HOSTINGSTARTUPASSEMBLIES", "Failing.Tests"));

        Assert.Contains("The server saw apple", File.ReadAllText(run.PathOf("apple", "server.txt")));
        Assert.Contains("Own logger: The server saw apple", run.Process.Output + string.Concat(run.Outcomes.Select(outcome => outcome.Output)));
        CollectionAssert.AreEquivalent(new[] { "screenshot.png", "console.txt", "server.txt" }, run.Attached("apple"));
        Assert.IsFalse(Directory.Exists(Path.Combine(run.RunFolder, "trace-viewer")));
    }

    [TestMethod]
    [TestCategory("Full")]
    [OSCondition(OperatingSystems.Linux)]
    public async Task Video_without_any_ffmpeg_says_what_to_install()
    {
        // The browser, and the commands that its launcher script uses, have to stay on PATH.
        var path = Repo.NewFolder();
        var commands = Environment.GetEnvironmentVariable("PATH").Split(':').Where(Directory.Exists).SelectMany(Directory.GetFiles).DistinctBy(Path.GetFileName);
        foreach (var command in commands.Where(command => Path.GetFileName(command) != "ffmpeg"))
        {
            File.CreateSymbolicLink(Path.Combine(path, Path.GetFileName(command)), command);
        }

        var run = await ChildRun.StartAsync("Evidence.Passes", Runner.TestingPlatform, ("SAFETEST_VIDEO", "on"), ("PLAYWRIGHT_BROWSERS_PATH", Repo.NewFolder()), ("PATH", path));

        run.Outcome("Passes").FailsWith("Video needs ffmpeg", "install ffmpeg", "set SAFETEST_VIDEO to off");
    }

    [TestMethod]
    public async Task An_unknown_value_lists_the_right_ones()
    {
        var run = await ChildRun.StartAsync("Evidence.Passes", Runner.TestingPlatform, ("SAFETEST_TRACE", "always"));

        run.Outcome("Passes").FailsWith("SAFETEST_TRACE is 'always'", "on, off, retain-on-failure");
    }

    [TestMethod]
    [DataRow("""{ "profiles": { "iis": { "commandName": "IISExpress" }, /* a note */ "app": { "commandName": "Project", "applicationUrl": "https://localhost:7001;http://localhost:5001", } } }""", "https://localhost:7001/")]
    [DataRow("""{ "profiles": { "app": { "commandName": "Project", "applicationUrl": "http://*:5001" } } }""", "http://localhost:5001/")]
    [DataRow("""{ "profiles": { "app": { "commandName": "Project", "applicationUrl": "javascript:alert(1)" } } }""", null)]
    [DataRow("""{ "profiles": [] }""", null)]
    [DataRow("{ broken", null)]
    public void The_apps_address_is_that_of_the_profile_that_dotnet_run_takes(string json, string address)
    {
        var file = Path.Combine(Repo.NewFolder(), "launchSettings.json");
        File.WriteAllText(file, json);

        Assert.AreEqual(address, LaunchAddress.Read(file));
    }

    [TestMethod]
    public void A_long_log_keeps_its_end_and_counts_the_rest()
    {
        var log = new LogTail(0);
        for (var line = 1; line <= 6_000; line++)
        {
            log.Add("info", "", $"line {line}");
        }

        Assert.AreEqual((1_000, "line 1001"), (log.Last().Omitted, log.Last().Entries[0].Text));
        Assert.AreEqual((5_999, "line... (9 characters)"), (log.Last(1, 4).Omitted, log.Last(1, 4).Entries[0].Text));
    }
}
