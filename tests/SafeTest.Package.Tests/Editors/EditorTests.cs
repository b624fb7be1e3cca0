using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Rename;
using Workspace = SafeTest.Package.Tests.Support.Workspace;

namespace SafeTest.Package.Tests.Editors;

[TestClass]
public class EditorTests
{
    private const string DesignTime =
        "-t:Compile -p:DesignTimeBuild=true;SkipCompilerExecution=true;BuildingInsideVisualStudio=true;BuildProjectReferences=false";

    private const string Till = """
        namespace Shop;

        internal record Receipt(int Total);

        internal class Ledger;

        internal class Till
        {
            [Overridable] internal Receipt Print() => new(1);

            internal int Count() => 1;
        }
        """;

    private const string Weather = """
        <p>@Load()[0].Degrees</p>

        @code {
            [Overridable] private Forecast[] Load() => [new() { Degrees = 1 }];

            private class Forecast
            {
                public int Degrees { get; set; }
            }
        }
        """;

    private const string Body = """
        Overrides.Till.Print.Returns(new Shop.Receipt(7));
        Overrides.Weather.Load.With(original => [new() { Degrees = original()[0].Degrees + 1 }]);
        Assert.AreEqual(7, new Shop.Till().Print().Total);
        """;

    [TestMethod]
    public async Task In_a_fresh_clone_tests_see_the_internal_types_of_the_apps_source_and_follow_its_edits()
    {
        var work = await CreateAsync();
        await work.DotnetAsync("restore Tests");

        var solution = await Editor.OpenAsync(work);

        await solution.AssertNoProblemsAsync();
        Assert.AreEqual("Lib Store", solution.LiveReferences());

        solution = await solution.TypeAsync("Tests.cs", "Assert.AreEqual(7", "Overrides.Till.Count.Returns(2); Assert.AreEqual(7");
        Assert.AreEqual("CS0117", Ids(await solution.ProblemsAsync()));
        solution = await solution.TypeAsync("Till.cs", "internal int Count", "[Overridable] internal int Count");
        await solution.AssertNoProblemsAsync();

        var receipt = (await solution.Project("Lib").GetCompilationAsync()).GetTypeByMetadataName("Shop.Receipt");
        solution = await Renamer.RenameSymbolAsync(solution, receipt, default, "Bill");
        Assert.Contains("new Shop.Bill(7)", await solution.TextAsync("Tests.cs"));

        solution = await solution.TypeAsync("Tests.cs", "Assert.AreEqual(7", "_ = typeof(Shop.Ledger); Assert.AreEqual(7");
        Assert.AreEqual("SAFE110", Ids(await solution.ProblemsAsync()));
    }

    [TestMethod]
    [TestCategory("Full")]
    [DataRow("Debug")]
    [DataRow("Release")]
    public async Task The_editor_and_the_build_of_a_signed_solution_agree_and_leave_each_other_alone(string configuration)
    {
        var work = await CreateAsync("<AssemblyName>Café checks</AssemblyName>");
        using var key = new RSACryptoServiceProvider(2048);
        File.WriteAllBytes(work["key.snk"], key.ExportCspBlob(includePrivateParameters: true));
        work.Write("Directory.Build.props", """
            <Project><PropertyGroup>
              <UseArtifactsOutput>true</UseArtifactsOutput>
              <SignAssembly>true</SignAssembly>
              <AssemblyOriginatorKeyFile>../key.snk</AssemblyOriginatorKeyFile>
            </PropertyGroup></Project>
            """);
        work.Write("All.slnx", """
            <Solution><Project Path="Lib/Lib.csproj" /><Project Path="Store/Store.csproj" /><Project Path="Tests/Tests.csproj" /></Solution>
            """);
        await work.DotnetAsync("restore");
        await (await Editor.OpenAsync(work, configuration)).AssertNoProblemsAsync();

        await work.DotnetAsync($"build -c {configuration} --no-restore");
        var library = work[$"artifacts/bin/Lib/{configuration.ToLowerInvariant()}/Lib.dll"];
        Assert.DoesNotContain("InternalsVisibleTo", File.ReadAllText(library));
        var written = File.GetLastWriteTimeUtc(library);

        var solution = await Editor.OpenAsync(work, configuration);
        await solution.AssertNoProblemsAsync();
        Assert.AreEqual("Lib Store", solution.LiveReferences());
        Assert.IsEmpty(solution.Project("Tests").MetadataReferences.Where(each => Path.GetFileName(each.Display) is "Lib.dll" or "Store.dll"));

        await work.DotnetAsync($"build -c {configuration} --no-restore");
        Assert.AreEqual(written, File.GetLastWriteTimeUtc(library));
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task Without_live_references_a_test_can_name_a_private_type()
    {
        var work = await CreateAsync();
        work.Edit("Tests/Tests.cs", "[new() {", "[new Store.Weather.Forecast() {");
        await work.DotnetAsync("build Tests");
        Assert.Contains("SAFE111", Ids(await (await Editor.OpenAsync(work)).ProblemsAsync()));

        work.Edit("Tests/Tests.csproj", "<SafeTestApp>", "<SafeTestLiveReferences>false</SafeTestLiveReferences><SafeTestApp>");
        var solution = await Editor.OpenAsync(work);

        await solution.AssertNoProblemsAsync();
        Assert.AreEqual("", solution.LiveReferences());
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task Visual_Studio_is_told_of_the_real_assemblies_and_of_each_file_that_the_build_derives()
    {
        var work = await CreateAsync();
        await work.DotnetAsync("build Tests");

        var tests = await DesignTimeItemsAsync(work, "Tests");
        var lib = await DesignTimeItemsAsync(work, "Lib");

        Assert.Contains("Lib/bin/Debug/net10.0/Lib.dll", tests["ReferencePathWithRefAssemblies"]);
        Assert.Contains("Lib/bin/Debug/net10.0/Lib.dll", tests["UpToDateCheckInput"]);
        Assert.Contains("Store/bin/Debug/net10.0/Store.runtimeconfig.json", tests["UpToDateCheckInput"]);
        Assert.Contains("Tests/bin/Debug/net10.0/Tests.safetest.xml", tests["UpToDateCheckBuilt"]);
        Assert.Contains("Store/bin/Debug/net10.0/Tests.safetest.xml", tests["UpToDateCheckBuilt"]);
        Assert.Contains("Lib/obj/Debug/net10.0/rewrite.mode", lib["UpToDateCheckInput"]);
        Assert.Contains("Lib/obj/Debug/net10.0/rewrite.done", lib["UpToDateCheckBuilt"]);

        // A declared file that no build writes would make every build a full one.
        Assert.IsEmpty(tests.Concat(lib).SelectMany(items => items).Where(file => !File.Exists(work[file])));

        // In Release the tests have builds of their own, whose inputs no list could hold.
        Assert.AreEqual("true", (await work.DotnetAsync("msbuild Tests -p:Configuration=Release -getProperty:DisableFastUpToDateCheck")).Output.Trim());
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task A_setting_that_fails_the_build_is_a_warning_at_design_time_so_that_the_project_loads()
    {
        var work = await Workspace.CreateAsync();
        work.Library("<SafeTestEnabled>maybe</SafeTestEnabled>");

        var outcome = await work.DotnetAsync($"msbuild Lib -restore {DesignTime}");

        Assert.Contains("warning SAFE207", outcome.Output);
    }

    private static string Ids(List<Diagnostic> problems) => string.Join(' ', problems.Select(problem => problem.Id));

    private static async Task<Workspace> CreateAsync(string testProperties = "")
    {
        var work = await Workspace.CreateAsync();
        work.Project("Lib", Projects.SafeTest);
        work.Write("Lib/Till.cs", Till);
        work.WebApp("Store", Projects.SafeTest + Projects.Reference("Lib"), "\"open\"");
        work.Write("Store/Weather.razor", Weather);
        work.Tests(Projects.Reference("Store"), Body, "<SafeTestApp>Store</SafeTestApp>" + testProperties);
        return work;
    }

    /// <summary>The paths in the items that Visual Studio collects after a design-time compile, relative to the workspace if they lie in it.</summary>
    private static async Task<ILookup<string, string>> DesignTimeItemsAsync(Workspace work, string project)
    {
        var outcome = await work.DotnetAsync($"msbuild {project} {DesignTime} -getItem:ReferencePathWithRefAssemblies,UpToDateCheckInput,UpToDateCheckBuilt");
        using var json = JsonDocument.Parse(outcome.Output);
        return json.RootElement.GetProperty("Items").EnumerateObject()
            .SelectMany(type => type.Value.EnumerateArray().Select(item => (type.Name, Path: item.GetProperty("FullPath").GetString())))
            .ToLookup(item => item.Name, item => item.Path.Replace('\\', '/').Split("/work/")[^1]);
    }
}
