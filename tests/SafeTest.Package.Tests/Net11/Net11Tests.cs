namespace SafeTest.Package.Tests.Net11;

/// <summary>Runs whole suites again, built for .NET 11 with runtime-async on. tests/net11 has the build and the runtime.</summary>
[TestClass]
[TestCategory("Full")]
public class Net11Tests
{
    private static readonly string Configuration = Repo.Recorded("Configuration");
    private static readonly Dictionary<string, string> NoVariables = [];

    [ClassInitialize]
    public static async Task BuildAsync(TestContext _) =>
        (await WarmBuild.RunAsync(Repo.Root, NoVariables, "build", "tests/net11", "-c", Configuration, "-p:OnNet11=true")).Succeeds();

    [TestMethod]
    public Task Every_member_kind_and_verb_works() => RunAsync("SafeTest.Members.Tests", expected: "Returns_reaches_a_caller_that_awaits_each_kind_of_task");

    [TestMethod]
    public Task The_weaver_passes_its_tests_on_the_code_of_the_new_compiler() =>
        RunAsync("SafeTest.Weaving.Tests", expected: "Woven_members_act_as_unwoven_until_overridden (8,Release,True)");

    [TestMethod]
    public Task The_scenarios_of_Blazor_Server_pass() =>
        RunAsync("SafeTest.Global.Tests", expected: "An_async_handler_that_another_test_awaits_runs_as_the_test_that_owns_the_circuit");

    private static async Task RunAsync(string project, string expected)
    {
        var results = Repo.NewFolder();
        var assembly = Path.Combine(Repo.Root, "tests", project, "bin", Configuration, "net11.0", project + ".dll");
        var host = Path.Combine(Repo.Root, "artifacts", "net11", Path.GetFileName(Child.Dotnet));
        string[] command = [Child.Dotnet, "test", assembly, "--logger", "trx", "--results-directory", results, "--", $"RunConfiguration.DotNetHostPath={host}"];

        var run = await Child.RunAsync(Repo.Root, NoVariables, command);

        run.Succeeds();
        Assert.Contains(result => result.Name == expected && result.Passed, Trx.Read(results, run));
    }
}
