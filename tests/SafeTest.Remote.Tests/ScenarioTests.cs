using System.IO.Compression;
using System.Text;

namespace SafeTest.Remote.Tests;

/// <summary>Runs other projects' tests, as they are built, against their apps in other processes.</summary>
[TestClass]
public class ScenarioTests
{
    [TestMethod]
    [TestCategory("Full")]
    public async Task The_scenarios_of_every_mode_pass_in_parallel_against_a_running_server()
    {
        string[] everywhere =
        [
            "BridgeScenarios", "HomeScenarios", "MarkupScenarios", "MountScenarios", "OverrideScenarios", "ParameterScenarios", "RouteScenarios",
            "UnusedScenarios",
        ];
        string[] server =
        [
            "A_static_mount_has", "An_interactive_component_inside", "expect_a_request_to_crash", "A_mode_that_the_app_lacks", "A_singleton_cannot",
            "Components_are_disposed_at_the_end", "A_static_page_that_finds_nothing", "A_page_that_needs_its_request", "A_static_mount_goes_home",
            "A_circuit_that_comes_through_a_service", "A_request_context_has",
        ];
        using var app = await Deployed.StartAsync(Deployed.Key, fixture: "ServerApp");

        var (results, folder) = await RunAsync("SafeTest.PerPage.Tests", app, "off", [.. everywhere.Select(name => $".{name}."), .. server]);

        results.AllPass(results.Count);
        Assert.Contains(app.Url.TrimEnd('/'), File.ReadAllText(Directory.GetFiles(Path.Combine(folder, "report"), "run.json", SearchOption.AllDirectories).Single()));
        Assert.IsGreaterThanOrEqualTo(45, results.Count);
        Assert.Contains("An unhandled exception has occurred while executing the request", string.Concat(Directory.GetFiles(Path.Combine(folder, "report"), "*.js", SearchOption.AllDirectories).Select(File.ReadAllText)));
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task A_WebAssembly_client_is_controlled_through_its_server_and_the_key_is_in_no_artifact_or_log()
    {
        using var app = await Deployed.StartAsync(Deployed.Key, (_, environment) => environment["Logging__LogLevel__Microsoft.AspNetCore.Hosting"] = "Trace");

        var (results, folder) = await RunAsync("SafeTest.WebAssembly.Tests", app, "on", "An_island_after", "A_bridge_finds_its_target", "A_client_component_under_a_static_router");

        results.AllPass(3);
        System.Diagnostics.Process.GetProcessById(app.Process.Id).Kill();
        var log = (await app.Process.ExitAsync()).Output;
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        var written = string.Concat(files.SelectMany(Texts)) + log;
        Assert.Contains("_safetest/link", log);
        Assert.Contains("_safetest/channel", string.Concat(files.Where(file => file.EndsWith(".zip", StringComparison.Ordinal)).SelectMany(Texts)));
        Assert.Contains("To open deep links in this app", written);
        Assert.IsFalse(written.Contains(Deployed.Key[^32..], StringComparison.Ordinal), "The key has been written down.");
        Assert.IsFalse(written.Contains(Convert.ToBase64String(Encoding.UTF8.GetBytes(Deployed.Key))[..40], StringComparison.Ordinal), "The key's header has been written down.");
    }

    private static List<string> Texts(string file)
    {
        if (!file.EndsWith(".zip", StringComparison.Ordinal))
        {
            return [File.ReadAllText(file)];
        }

        using var zip = ZipFile.OpenRead(file);
        return [.. zip.Entries.Where(entry => Path.GetExtension(entry.Name) != ".wasm").Select(entry => new StreamReader(entry.Open()).ReadToEnd())];
    }

    private static async Task<(List<TestOutcome> Results, string Folder)> RunAsync(string project, Deployed app, string trace, params string[] tests)
    {
        var folder = Repo.NewFolder();
        var environment = new Dictionary<string, string>
        {
            ["SAFETEST_URL"] = app.Url,
            ["SAFETEST_KEY"] = Deployed.Key,
            ["SAFETEST_TRACE"] = trace,
            ["SAFETEST_ARTIFACTS"] = Path.Combine(folder, "report"),
            ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = "1",
        };
        var filter = string.Join("|", tests.Select(test => $"FullyQualifiedName~{test}"));
        var run = await Child.RunAsync(folder, environment, Child.Dotnet, "test", Path.Combine(Deployed.Output(project), project + ".dll"), "--filter", filter, "--logger", "trx", "--results-directory", folder);
        File.WriteAllText(Path.Combine(folder, "output.txt"), run.Output);
        return (Trx.Read(folder, run), folder);
    }
}
