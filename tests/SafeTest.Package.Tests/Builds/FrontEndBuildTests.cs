using SafeTest.Package.Tests.Editors;

namespace SafeTest.Package.Tests.Builds;

[TestClass]
[TestCategory("Full")]
public class FrontEndBuildTests
{
    private const string Build = "build Tests --no-restore";
    private const string Package = $"""<PackageReference Include="SafeTest.JavaScript" Version="{Feed.Version}" />""";
    private const string Page = "Tests/obj/Debug/net10.0/front-end/dist/index.html";

    // A shell would read these characters, and so would MSBuild.
    private const string Client = "café & $HOME (1)";
    private const string Prices = $"{Client}/src/prices.ts";
    private const string NamesClient = "<SafeTestFrontEnd>../café &amp; $HOME (1)</SafeTestFrontEnd>";

    [TestMethod]
    public async Task The_test_build_follows_the_sources_and_leaves_the_front_end_alone()
    {
        var work = await WithFrontEndAsync();
        Install(work);
        work.WebApp("Store", Projects.SafeTest, "\"store\"", @"<Up>..\</Up><SpaRoot>$(Up)café &amp; $HOME (1)\</SpaRoot>");
        work.Tests(Package + Projects.Reference("Store"), "Overrides.Js.Tea.Returns(9); await Task.Yield();");
        var files = FilesOf(work[Client]);

        await work.DotnetAsync("build Tests");
        CollectionAssert.AreEqual(files, FilesOf(work[Client]));
        Assert.DoesNotContain("safetest", await ProductionBuildAsync(work), StringComparison.OrdinalIgnoreCase);

        var outputs = FilesOf(work["Tests/obj/Debug/net10.0/front-end"]);
        await work.DotnetAsync(Build);
        CollectionAssert.AreEqual(outputs, FilesOf(work["Tests/obj/Debug/net10.0/front-end"]));

        work.Write($"{Client}/src/more.ts", File.ReadAllText(work[Prices]).Replace("tea", "coffee"));
        work.Edit("Tests/Tests.cs", "Js.Tea", "Js.Coffee");
        await work.DotnetAsync(Build);

        File.Delete(work[$"{Client}/src/more.ts"]);
        work.Edit($"{Client}/index.html", "Prices", "New prices");
        (await work.TryAsync(Build)).FailsWith("does not contain a definition for 'Coffee'");
        Assert.Contains("New prices", File.ReadAllText(work[Page]));

        await work.DotnetAsync("clean Tests");
        Assert.IsFalse(File.Exists(work[Page]));
    }

    [TestMethod]
    public async Task Each_problem_is_one_error_and_none_reaches_an_editor()
    {
        var work = await WithFrontEndAsync();
        await UseAsync("");
        await FailsAsync("error SAFE240: SafeTest cannot tell which front end");

        await UseAsync("<SafeTestFrontEnd>../nowhere</SafeTestFrontEnd>");
        await FailsAsync("error SAFE240: There is no package.json");
        await Editor.OpenAsync(work);

        await UseAsync(NamesClient);
        await FailsAsync("package.json : error SAFE242: The front end's package vite is not in node_modules");

        Install(work);
        var withoutNode = new Dictionary<string, string> { ["PATH"] = Path.GetDirectoryName(Child.Dotnet) };
        AssertOneError(await Child.RunAsync(work.Folder, withoutNode, [Child.Dotnet, .. Build.Split(' ')]), "error SAFE241");

        work.Edit(Prices, "const tea", "let tea");
        await FailsAsync("prices.ts(1): error SAFE243: @overridable cannot work here");
        await Editor.OpenAsync(work);

        work.Edit(Prices, "let tea", "const tea");
        work.Edit($"{Client}/src/main.ts", "./prices", "./missing");
        await (await Editor.OpenAsync(work)).AssertNoProblemsAsync();
        await FailsAsync("main.ts(1): error SAFE244: Vite could not build the front end");
        await FailsAsync("main.ts(1): error SAFE244");

        work.Edit($"{Client}/src/main.ts", "./missing", "./prices");
        work.Edit($"{Client}/vite.config.ts", "'/api'", "'^/v[0-9]'");
        Assert.Contains("warning SAFE245", Assert.ContainsSingle((await work.DotnetAsync(Build)).Lines("warning")));

        Task UseAsync(string properties)
        {
            work.Tests(Package, "Overrides.Js.Tea.Returns(9); await Task.Yield();", properties);
            return work.DotnetAsync("restore Tests");
        }

        async Task FailsAsync(string text) => AssertOneError(await work.TryAsync(Build), text);
    }

    private static void AssertOneError(Outcome outcome, string text) =>
        Assert.HasCount(1, outcome.FailsWith(text).Lines("error"), outcome.Output);

    private static async Task<Workspace> WithFrontEndAsync()
    {
        var work = await Workspace.CreateAsync();
        var fixture = Path.Combine(Repo.Root, "tests/fixtures/PlainFrontEnd");
        foreach (var file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
        {
            work.Write(Path.Combine(Client, Path.GetRelativePath(fixture, file)), File.ReadAllText(file));
        }

        return work;
    }

    /// <summary>Gives the front end the Vite that packing has installed, hoisted as in an npm workspace.</summary>
    private static void Install(Workspace work)
    {
        Directory.CreateDirectory(work["node_modules"]);
        Directory.CreateSymbolicLink(work["node_modules/vite"], Path.Combine(Repo.Root, "node/node_modules/vite"));
    }

    private static async Task<string> ProductionBuildAsync(Workspace work)
    {
        (await Child.RunAsync(work[Client], new Dictionary<string, string>(), "node", "../node_modules/vite/bin/vite.js", "build")).Succeeds();
        var files = Directory.GetFiles(work[$"{Client}/dist"], "*", SearchOption.AllDirectories);
        return string.Concat(files.Order().Select(File.ReadAllText));
    }

    private static string[] FilesOf(string folder) =>
    [
        .. Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories)
            .Order()
            .Select(file => $"{file} {File.GetLastWriteTimeUtc(file).Ticks}"),
    ];
}
