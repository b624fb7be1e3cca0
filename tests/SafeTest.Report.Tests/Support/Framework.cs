namespace SafeTest.Report.Tests.Support;

public enum Framework
{
    MSTest,
    Xunit,
    NUnit,
}

/// <summary>Runs the scenarios in tests/scenarios/Runners on one test framework.</summary>
internal static class Frameworks
{
    public static Framework[] All { get; } = Enum.GetValues<Framework>();

    public static string Output(this Framework framework) => Path.Combine(Repo.Root, $"tests/fixtures/On{framework}/bin", Repo.Recorded("Configuration"), "net10.0");

    /// <param name="framework">Whose project to run.</param>
    /// <param name="runner">What to run it with.</param>
    /// <param name="topics">Namespaces below <c>Runners</c>, separated by spaces.</param>
    /// <param name="settings">Environment variables.</param>
    public static async Task<ChildRun> RunAsync(this Framework framework, Runner runner, string topics, params (string Name, string Value)[] settings)
    {
        var (work, assembly) = (Repo.NewFolder(), Path.Combine(framework.Output(), $"On{framework}.dll"));
        File.WriteAllText(JournalFile(work), "");
        var environment = ChildRun.Settings(Repo.NewFolder(), [("JOURNAL", JournalFile(work)), ("SAFETEST_UPDATE_SNAPSHOTS", "1"), .. settings]);
        string[] namespaces = [.. topics.Split(' ').Select(topic => "Runners." + topic)];
        string[] filter = ["--filter", string.Join('|', namespaces.Select(name => $"FullyQualifiedName~{name}."))];
        string[] command = runner == Runner.VSTest ? ["test", assembly, .. filter, "--settings", MoveToRunSettings(environment, "SAFETEST_SHARD"), "--logger", "trx", "--logger", "console;verbosity=normal"]
            : framework == Framework.Xunit ? [assembly, "--filter-namespace", .. namespaces, "--report-xunit-trx"]
            : [assembly, .. filter, "--report-trx"];
        return new(work, environment["SAFETEST_ARTIFACTS"], await Child.RunAsync(work, environment, [Child.Dotnet, .. command, "--results-directory", work]));
    }

    /// <summary>What the scenarios have noted as they ran.</summary>
    public static string[] Journal(this ChildRun run) => File.ReadAllLines(JournalFile(run.Work));

    /// <summary>Starts something on every framework at once, when it is first asked for on any.</summary>
    public static Func<Framework, Task<T>> Once<T>(Func<Framework, Task<T>> start)
    {
        var all = new Lazy<Dictionary<Framework, Task<T>>>(() => All.ToDictionary(framework => framework, start));
        return framework => all.Value[framework];
    }

    private static string MoveToRunSettings(Dictionary<string, string> environment, string name)
    {
        var file = Path.Combine(Repo.NewFolder(), "tests.runsettings");
        File.WriteAllText(file, $"""<RunSettings><TestRunParameters><Parameter name="{name}" value="{environment[name]}" /></TestRunParameters></RunSettings>""");
        environment[name] = "";
        return file;
    }

    private static string JournalFile(string work) => Path.Combine(work, "journal.txt");
}
