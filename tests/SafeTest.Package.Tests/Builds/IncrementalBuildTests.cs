namespace SafeTest.Package.Tests.Builds;

[TestClass]
public class IncrementalBuildTests
{
    private const string Compiled = "Lib/obj/Debug/net10.0/Lib.dll";
    private const string Built = "Lib/bin/Debug/net10.0/Lib.dll";

    [TestMethod]
    [DataRow("Debug")]
    [DataRow("Release")]
    public async Task A_second_build_writes_no_assembly_and_marks_keep_the_tree_in_step(string configuration)
    {
        var work = await Workspace.CreateAsync();
        work.Library();
        work.Write("Lib/Secret.cs", "namespace Shop; internal class Secret { [Overridable] internal Secret Self() => this; }");
        work.Tests(Projects.Reference("Lib"), "Overrides.Prices.Tea.Returns(9); Overrides.Secret.Self.Returns(new());");
        var build = $"build Tests -c {configuration}";
        await work.DotnetAsync(build);
        var written = WriteTimes(work);

        await work.DotnetAsync(build + " --no-restore");
        CollectionAssert.AreEqual(written, WriteTimes(work));

        // Neither edit changes the library's reference assembly.
        work.Edit("Lib/Prices.cs", "[Overridable]\n    private", "private");
        (await work.TryAsync(build + " --no-restore")).FailsWith("'Overrides.Prices' does not contain a definition for 'Tea'");
        work.Write("Lib/Prices.cs", Projects.Prices);
        await work.DotnetAsync(build + " --no-restore");
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task A_weave_that_failed_or_was_cut_short_is_done_again_and_none_is_done_twice()
    {
        var work = await Workspace.CreateAsync();
        work.Library("<RunAnalyzers>false</RunAnalyzers>");
        work.Write("Lib/Bad.cs", "namespace Shop;\npublic class Bad\n{\n    [Overridable] public int Count(Span<int> items) => items.Length;\n}");
        (await work.TryAsync("build Lib")).FailsWith("Bad.cs(4): error SAFE002");
        (await work.TryAsync("build Lib --no-restore")).FailsWith("error SAFE002");

        File.Delete(work["Lib/Bad.cs"]);
        await BuildsWithGuardsAsync(2);

        // Stopped while writing the assembly.
        work.Write("Lib/obj/Debug/net10.0/rewrite.started", "");
        File.WriteAllBytes(work[Compiled], File.ReadAllBytes(work[Compiled])[..600]);
        await BuildsWithGuardsAsync(2);

        // Stopped between the compiler and the weaver.
        work.Write("Lib/Directory.Build.targets", """<Project><Target Name="Stop" BeforeTargets="_SafeTestRewrite" Condition="'$(Stop)' != ''"><Error Text="stopped" /></Target></Project>""");
        (await work.TryAsync("build Lib --no-restore -p:Stop=1")).FailsWith("stopped");
        Assert.AreEqual(0, Traces.Guards(work[Compiled]));
        await BuildsWithGuardsAsync(2);

        // Touched by another tool after it was woven.
        File.SetLastWriteTimeUtc(work[Compiled], DateTime.UtcNow);
        await BuildsWithGuardsAsync(2);

        await BuildsWithGuardsAsync(0, " -p:SafeTestEnabled=false");
        Traces.AssertNoneIn(work["Lib/bin"]);
        await BuildsWithGuardsAsync(2);

        async Task BuildsWithGuardsAsync(int guards, string more = "")
        {
            await work.DotnetAsync("build Lib --no-restore" + more);
            Assert.AreEqual(guards, Traces.Guards(work[Built]));
        }
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task Dotnet_watch_applies_edits_to_a_woven_app()
    {
        var work = await Workspace.CreateAsync();
        work.WebApp("Store", Projects.SafeTest, "new Shop.Prices().Label");
        work.Write("Store/Prices.cs", Projects.Prices);
        using var watch = work.Start("watch --project Store --non-interactive --no-launch-profile -- --urls http://127.0.0.1:0");
        var url = (await watch.LineAsync("Now listening on")).Split(' ')[^1];
        using var http = new HttpClient();
        Assert.AreEqual("3 coins", await http.GetStringAsync(url));

        // The app can be listening before its files are watched.
        await watch.PrintedAsync("Waiting for changes");
        work.Write("Store/Prices.cs", Projects.Prices.Replace("coins", "shells").Replace("=> 3", "=> 4"));
        await watch.LineAsync("changes applied");

        Assert.AreEqual("4 shells", await http.GetStringAsync(url));
    }

    private static string[] WriteTimes(Workspace work) =>
        [.. Directory.GetFiles(work.Folder, "*.dll", SearchOption.AllDirectories).Order().Select(file => $"{file} {File.GetLastWriteTimeUtc(file).Ticks}")];
}
