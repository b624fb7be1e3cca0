namespace SafeTest.Package.Tests.Support;

public enum Runner
{
    VSTest,
    TestingPlatform,
}

/// <summary>Runs tests of the Failing.Tests fixture in a child process.</summary>
internal static class FailingTests
{
    private static string Assembly => Path.Combine(Repo.Root, "tests/fixtures/Failing.Tests/bin", Repo.Recorded("Configuration"), "net10.0/Failing.Tests.dll");

    public static string[] Command(Runner runner, string filter, string results) => runner == Runner.VSTest
        ? [Child.Dotnet, "test", Assembly, "--filter", $"FullyQualifiedName~{filter}", "--logger", "trx", "--results-directory", results]
        : [Child.Dotnet, Assembly, "--filter", $"FullyQualifiedName~{filter}", "--report-trx", "--results-directory", results];

    public static async Task<List<TestOutcome>> RunAsync(string filter, Dictionary<string, string> environment, Runner runner = Runner.TestingPlatform, params string[] more)
    {
        var folder = Repo.NewFolder();
        return Trx.Read(folder, await Child.RunAsync(folder, environment, [.. Command(runner, filter, folder), .. more]));
    }
}
