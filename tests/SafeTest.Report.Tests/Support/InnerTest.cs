using System.Text.Json;
using SafeTest.Sessions;

namespace SafeTest.Report.Tests.Support;

/// <summary>A test that another test runs from start to end, as an adapter would, with a report of its own.</summary>
internal sealed class InnerTest(Dictionary<string, string> settings) : SafePageTestBase
{
    /// <returns>The test's result, all text in its report, and what ending it has thrown.</returns>
    public static Task<(TestRecord Result, string Written, Exception Thrown)> RunAsync(
        Func<InnerTest, Task> body, bool reusesPage = false) => Task.Run(async () =>
    {
        var folder = Repo.NewFolder();
        var test = new InnerTest(new() { ["SAFETEST_ARTIFACTS"] = folder, ["SAFETEST_REUSE_PAGE"] = reusesPage ? "1" : "0" });
        var running = body(test);
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var ending = test.EndTestAsync(new TestEnding { HasFailed = running.IsFaulted, Error = running.Exception?.InnerException, Write = _ => { } });
        await ending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        var tests = Path.Combine(Directory.GetDirectories(Path.Combine(folder, "runs")).Single(), "tests");
        var result = JsonSerializer.Deserialize(File.ReadAllBytes(Directory.GetFiles(tests, "*.json").Single()), ReportJson.Default.TestRecord);
        return (result, string.Concat(Directory.GetFiles(tests, "*", SearchOption.AllDirectories).Select(File.ReadAllText)), ending.Exception?.InnerException);
    });

    protected override TestDescription DescribeTest() => new(GetType(), nameof(RunAsync), null, "Inner test");

    protected override string ReadRunnerSetting(string name) => settings.GetValueOrDefault(name);
}
