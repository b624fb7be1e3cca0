using System.Text.Json;
using System.Xml.Linq;
using SafeTest.Browsers.Launching;
using SafeTest.Report.Storage;

namespace SafeTest.Report.Tests.Support;

/// <summary>A run of the Failing.Tests fixture, and what it left in its artifacts folder.</summary>
internal sealed record ChildRun(string Work, string Artifacts, Outcome Process)
{
    /// <summary>The one run with a browser and every recording, on the defaults of CI. The link to the system's ffmpeg goes into a folder of its own.</summary>
    public static Lazy<Task<ChildRun>> Recorded { get; } = new(() => StartAsync("Evidence", Runner.VSTest, ("CI", "true"), ("SAFETEST_VIDEO", " Retain-On-Failure "), ("Logging__LogLevel__Loud", "Debug"), EmptyBrowsersFolder()));

    public string RunFolder => Directory.GetDirectories(Path.Combine(Artifacts, "runs")).Single();

    public List<TestRecord> Results => [.. Directory.GetFiles(Path.Combine(RunFolder, "tests"), "*.json").Order().Select(file => JsonSerializer.Deserialize(File.ReadAllBytes(file), ReportJson.Default.TestRecord))];

    public List<TestOutcome> Outcomes => Trx.Read(Work, Process);

    /// <summary>The tests that the runner has skipped, and all that it says of each.</summary>
    public Dictionary<string, string> Skipped => XDocument.Load(Directory.GetFiles(Work, "*.trx").Single()).Descendants()
        .Where(element => element.Name.LocalName == "UnitTestResult" && (string)element.Attribute("outcome") == "NotExecuted")
        .ToDictionary(element => (string)element.Attribute("testName"), element => element.Value);

    // Elsewhere than on Linux, the only browser may be the one in Playwright's own folder.
    public static (string, string) EmptyBrowsersFolder() =>
        ("PLAYWRIGHT_BROWSERS_PATH", SystemBrowsers.Find(headed: false).Any() ? Repo.NewFolder() : Environment.GetEnvironmentVariable("PLAYWRIGHT_BROWSERS_PATH"));

    public static Dictionary<string, string> Settings(string artifacts, params (string Name, string Value)[] more)
    {
        var environment = new Dictionary<string, string> { ["CI"] = "0", ["SAFETEST_TRACE"] = "", ["SAFETEST_VIDEO"] = "", ["SAFETEST_SHARD"] = "", ["SAFETEST_ARTIFACTS"] = artifacts, ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = "1" };
        foreach (var (name, value) in more)
        {
            environment[name] = value;
        }

        return environment;
    }

    public static async Task<ChildRun> StartAsync(string filter, Runner runner, params (string Name, string Value)[] settings)
    {
        var (work, environment) = (Repo.NewFolder(), Settings(Repo.NewFolder("the report #1"), settings));
        return new(work, environment["SAFETEST_ARTIFACTS"], await Child.RunAsync(work, environment, FailingTests.Command(runner, filter, work)));
    }

    public TestRecord Result(string name) => Results.Single(result => result.Name.Contains(name, StringComparison.Ordinal));

    public TestOutcome Outcome(string name) => Outcomes.Single(outcome => outcome.Name.Contains(name, StringComparison.Ordinal));

    public string[] FileNames(string test) => [.. Result(test).Attachments.Select(file => Path.GetFileName(file.Path))];

    public string PathOf(string test, string file) => Path.Combine(RunFolder, Result(test).Attachments.Single(each => each.Path.EndsWith("/" + file, StringComparison.Ordinal)).Path);

    /// <summary>The names of the files that the runner has for a test.</summary>
    public string[] Attached(string test) => [.. XDocument.Load(Directory.GetFiles(Work, "*.trx").Single()).Descendants()
        .Where(element => element.Name.LocalName == "ResultFile" && ((string)element.Parent.Parent.Attribute("testName")).Contains(test, StringComparison.Ordinal))
        .Select(element => Path.GetFileName(((string)element.Attribute("path")).Replace('\\', '/'))).Where(name => name != "index.html")];
}
