namespace SafeTest.Package.Tests.Setup;

/// <summary>A child run of the Failing.Tests fixture with one scenario of its set-up class.</summary>
internal sealed record ScenarioRun(string Folder, Outcome Process)
{
    public List<TestOutcome> Results => Trx.Read(Folder, Process);

    /// <summary>What the hooks have logged, in order.</summary>
    public string[] Events => File.ReadAllLines(Path.Combine(Folder, "events.txt"));

    public TestOutcome this[string test] => Results.Single(result => result.Name.StartsWith(test, StringComparison.Ordinal));

    public static async Task<ScenarioRun> StartAsync(string scenario, string filter, Runner runner = Runner.TestingPlatform)
    {
        var folder = Repo.NewFolder();
        var environment = new Dictionary<string, string>
        {
            ["SetupScenario"] = scenario,
            ["SetupEvents"] = Path.Combine(folder, "events.txt"),
            ["SAFETEST_ARTIFACTS"] = Path.Combine(folder, "report"),
            ["SAFETEST_TRACE"] = "",
            ["CI"] = "0",
            ["ASPNETCORE_ENVIRONMENT"] = "",
            ["DOTNET_ENVIRONMENT"] = "",
            ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = "1",
        };
        return new(folder, await Child.RunAsync(folder, environment, FailingTests.Command(runner, filter, folder)));
    }

    public void Passes(string test) => Assert.IsTrue(this[test].Passed, this[test].Failure);
}
