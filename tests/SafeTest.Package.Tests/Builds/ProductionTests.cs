using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security;

namespace SafeTest.Package.Tests.Builds;

[TestClass]
public class ProductionTests
{
    private const string Clock = """
        [assembly: Overridable(typeof(DateTime), nameof(DateTime.Now))]

        namespace Store;

        public static class Clock
        {
            [Overridable]
            public static async Task<int> YearAsync() => await Task.Run(() => DateTime.Now.Year);
        }
        """;

    [TestMethod]
    public async Task The_usual_release_pipeline_tests_the_app_and_publishes_the_code_that_it_would_have_without_SafeTest()
    {
        var work = await StoreAsync();
        work.Tests(Projects.Reference("Store"), """
            Overrides.Prices.Tea.Returns(9);
            Overrides.DateTime.Now.Returns(new DateTime(1999, 1, 1));
            Assert.AreEqual("9 coins in 1999", await GetAsync());
            """);
        work.Write("All.slnx", """<Solution><Project Path="Lib/Lib.csproj" /><Project Path="Store/Store.csproj" /><Project Path="Tests/Tests.csproj" /></Solution>""");

        await work.DotnetAsync("build -c Release -warnaserror");
        (await work.TestAsync("-c Release --no-build")).AllPass(1);
        await work.DotnetAsync("publish Store -c Release --no-build -o site");

        Traces.AssertNoneIn(work["site"]);
        Traces.AssertNoneIn(work["Store/bin"]);
        RemoveSafeTest(work);
        await work.DotnetAsync("publish Store -c Release -o without");
        foreach (var assembly in new[] { "Store.dll", "Lib.dll" })
        {
            CollectionAssert.AreEqual(Traces.Code(work[$"without/{assembly}"]), Traces.Code(work[$"site/{assembly}"]));
        }

        Assert.AreEqual(File.ReadAllText(work["without/Store.deps.json"]), File.ReadAllText(work["site/Store.deps.json"]));
    }

    [TestMethod]
    public async Task Every_kind_of_app_has_a_clean_release_output()
    {
        string[] apps = ["samples/Crew", "samples/Tides", "tests/fixtures/ViewsApp", "tests/fixtures/Hosted", "tests/fixtures/Hosted.Client", "tests/fixtures/Standalone"];
        var work = await Workspace.CreateAsync();
        work.Write("Apps.proj", $"""
            <Project><Target Name="Build">
              <MSBuild Projects="{string.Join(";", apps.Select(app => SecurityElement.Escape(Directory.GetFiles(Path.Combine(Repo.Root, app), "*.csproj").Single())))}" Properties="Configuration=Release;CompressionEnabled=false" />
            </Target></Project>
            """);

        (await WarmBuild.RunAsync(work.Folder, new Dictionary<string, string>(), ["msbuild", "Apps.proj", .. WarmBuild.WithoutStyleRules])).Succeeds();

        // Symbols and manifests hold the checkout's own path, which may well have the name in it.
        foreach (var app in apps)
        {
            Assert.AreEqual("", string.Join("\n", Traces.In(Path.Combine(Repo.Root, app, "bin/Release"), except: Repo.Root.Split('/', '\\'))));
        }
    }

    [TestMethod]
    public async Task A_custom_configuration_is_production_unless_it_opts_in()
    {
        var work = await StoreAsync();

        await work.DotnetAsync("publish Store -c Staging -o clean -warnaserror");
        var optedIn = await work.DotnetAsync("publish Store -c Staging --no-restore -o hooked -p:SafeTestEnabled=true");

        Traces.AssertNoneIn(work["clean"]);
        Assert.Contains("warning SAFE202: SafeTest is forced on in this Staging publish", optedIn.Output);
        Assert.AreEqual(2, Traces.Guards(work["hooked/Lib.dll"]));
    }

    [TestMethod]
    public async Task A_production_publish_fails_if_a_woven_assembly_gets_in()
    {
        var work = await StoreAsync();
        work.Library("<SafeTestEnabled>true</SafeTestEnabled>");

        var publish = (await work.TryAsync("publish Store -c Release -o site")).FailsWith("error SAFE203");

        Assert.Contains(error => error.Contains("Lib.dll", StringComparison.Ordinal), publish.Lines("error"));
        Assert.IsFalse(File.Exists(work["site/Lib.dll"]));
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task A_trimmed_publish_has_no_warning_and_no_trace()
    {
        var work = await StoreAsync("<PublishTrimmed>true</PublishTrimmed>");

        // With no server in it, the trimmer has far less of the framework to go through.
        work.Write("Store/Program.cs", "Console.WriteLine(new Shop.Prices().Label + await Store.Clock.YearAsync());");

        var publish = await work.DotnetAsync($"publish Store -c Release -r {RuntimeInformation.RuntimeIdentifier} -o site");

        Assert.Contains("Optimizing assemblies for size", publish.Output);
        Assert.IsEmpty(publish.Lines("warning"), publish.Output);
        Traces.AssertNoneIn(work["site"]);
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>")]
    public async Task A_library_packs_with_no_dependency_on_SafeTest_even_if_its_reference_is_not_private(string frameworks)
    {
        var work = await Workspace.CreateAsync();
        work.Library(frameworks);

        await work.DotnetAsync("pack Lib -o out");

        ZipFile.ExtractToDirectory(work["out/Lib.1.0.0.nupkg"], work["unpacked"]);
        Traces.AssertNoneIn(work["unpacked"]);
    }

    [TestMethod]
    public async Task Packing_a_woven_build_is_warned_of()
    {
        var work = await Workspace.CreateAsync();
        work.Library("<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>");

        Assert.Contains("warning SAFE208", (await work.DotnetAsync("pack Lib -c Debug -o out")).Output);
    }

    [TestMethod]
    public async Task A_debug_app_without_the_package_runs_with_a_woven_library()
    {
        var work = await Workspace.CreateAsync();
        work.Library();
        work.Project("Tool", Projects.Reference("Lib"), "<OutputType>Exe</OutputType>");
        work.Write("Tool/Program.cs", "Console.WriteLine(new Shop.Prices().Label);");

        Assert.Contains("3 coins", (await work.DotnetAsync("run --project Tool")).Output);
    }

    private static async Task<Workspace> StoreAsync(string properties = "")
    {
        var work = await Workspace.CreateAsync();
        work.Library();
        work.WebApp("Store", Projects.SafeTest + Projects.Reference("Lib"), "$\"{new Shop.Prices().Label} in {Store.Clock.YearAsync().Result}\"", properties);
        work.Write("Store/Clock.cs", "using SafeTest;\n" + Clock);
        return work;
    }

    private static void RemoveSafeTest(Workspace work)
    {
        work.Edit("Lib/Lib.csproj", Projects.SafeTest, "");
        work.Edit("Store/Store.csproj", Projects.SafeTest, "");
        work.Edit("Lib/Prices.cs", "[Overridable]", "");
        work.Write("Store/Clock.cs", Clock[Clock.IndexOf("namespace", StringComparison.Ordinal)..].Replace("[Overridable]", ""));
    }
}
