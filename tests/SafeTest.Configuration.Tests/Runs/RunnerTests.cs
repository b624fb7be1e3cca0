namespace SafeTest.Configuration.Tests;

/// <summary>Child runs of a project that does not have Playwright's test package.</summary>
[TestClass]
public class RunnerTests
{
    private readonly string folder = Repo.NewFolder();

    [TestMethod]
    [DataRow(Runner.VSTest, "--|Playwright.ExpectTimeout=7")]
    [DataRow(Runner.TestingPlatform, "--test-parameter|Playwright.ExpectTimeout=7")]
    public async Task The_environment_wins_over_the_command_line_and_that_over_the_file(Runner runner, string arguments)
    {
        File.WriteAllText(Path.Combine(folder, "my é.runsettings"), """
            <RunSettings>
              <Playwright>
                <BrowserName>webkit</BrowserName>
                <ExpectTimeout>9</ExpectTimeout>
                <contextoptions><locale> fr-FR </locale></contextoptions>
              </Playwright>
              <TestRunParameters><Parameter name="Playwright.ContextOptions.TimezoneId" value="Europe/Paris" /></TestRunParameters>
            </RunSettings>
            """);

        var (run, results) = await RunAsync(runner, new() { ["BROWSER"] = " Firefox", ["SAFETEST_VIDOE"] = "on", ["safetest_artifacts"] = Path.Combine(folder, "report") }, ["--settings", "my é.runsettings", .. arguments.Split('|')]);

        Assert.Contains("Saw: firefox fr-FR Europe/Paris; left behind: []", results.Single(result => result.Passed).Output);
        results.Single(result => !result.Passed).FailsWith("within 7 ms");
        Assert.Contains("SAFETEST_VIDOE, in the environment, is not a setting. Did you mean SAFETEST_VIDEO?", run.Output);
        Assert.IsTrue(File.Exists(Path.Combine(folder, "report/index.html")));
    }

    [TestMethod]
    public async Task The_testing_platform_gets_the_file_that_the_project_names()
    {
        var (_, results) = await RunAsync(Runner.TestingPlatform, new() { ["Playwright.ExpectTimeout"] = "1", ["SAFETEST_ARTIFACTS"] = folder });

        Assert.Contains("Saw: chromium en-GB", results.Single(result => result.Passed).Output);
    }

    [TestMethod]
    public async Task A_moved_class_has_the_projects_variables_its_own_context_and_its_one_time_timeout()
    {
        var environment = new Dictionary<string, string>
        {
            ["SHOP_REGION"] = "inherited",
            ["Playwright.ExpectTimeout"] = "9",
            ["SAFETEST_ARTIFACTS"] = folder,
            [TestAdapter.Handover.Variable] = null,
        };

        var results = Trx.Read(folder, await Child.RunAsync(folder, environment, [.. FailingTests.Command(Runner.TestingPlatform, "Moved", folder)]));

        Assert.Contains("Region: north", results.Single(result => result.Passed).Output);
        results.Single(result => !result.Passed).FailsWith("within 3 ms");
    }

    [TestMethod]
    public async Task An_unknown_key_from_an_editor_fails_each_test()
    {
        const string Xml = "<RunSettings><Playwright><LaunchOptions><Headed>true</Headed></LaunchOptions></Playwright></RunSettings>";

        var (_, results) = await RunAsync(Runner.TestingPlatform, new() { ["TESTINGPLATFORM_EXPERIMENTAL_VSTEST_RUNSETTINGS"] = Xml, ["SAFETEST_ARTIFACTS"] = folder });

        Assert.HasCount(2, results);
        results.ForEach(result => result.FailsWith("Playwright.LaunchOptions.Headed, in the run settings, is not a setting.", "Headless"));
    }

    private async Task<(Outcome Run, List<TestOutcome> Results)> RunAsync(Runner runner, Dictionary<string, string> environment, params string[] arguments)
    {
        var clean = new Dictionary<string, string> { ["BROWSER"] = null, ["SAFETEST_ARTIFACTS"] = null, [TestAdapter.Handover.Variable] = null, ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = "1" };
        var run = await Child.RunAsync(folder, clean.ExceptBy(environment.Keys, each => each.Key).Concat(environment).ToDictionary(), [.. FailingTests.Command(runner, "Configured", folder), .. arguments]);
        return (run, Trx.Read(folder, run));
    }
}
