namespace SafeTest.Package.Tests.Builds;

[TestClass]
public class NewUserTests
{
    [TestMethod]
    public async Task The_templates_and_two_packages_give_a_passing_override_test_and_a_clean_release()
    {
        var manual = Snippets.In(Path.Combine(Repo.Root, "docs/getting-started.md"));
        var work = await Workspace.CreateAsync();
        await work.DotnetAsync("new blazor -o Shop --no-restore --no-update-check");
        KeepOnlyTheUsedFileOfBootstrap(work);
        await work.DotnetAsync("new mstest -o Shop.Tests --no-restore --no-update-check");
        await work.DotnetAsync("add Shop package SafeTest");
        await work.DotnetAsync("add Shop.Tests package SafeTest.MSTest");
        await work.DotnetAsync("add Shop.Tests reference Shop");
        work.Edit("Shop/Components/Pages/Counter.razor", "currentCount++;", "currentCount += Step();");
        work.Edit("Shop/Components/Pages/Counter.razor", "@code {", "@code { " + manual[0]);
        work.Write("Shop.Tests/Test1.cs", manual[1]);
        work.Write("Shop.Tests/WholeApp.cs", """
            namespace Shop.Tests;

            [TestClass]
            public sealed class WholeApp : SafePageTest
            {
                [TestMethod]
                public async Task Counts_in_steps()
                {
                    Overrides.Counter.Step.Returns(10);
                    var view = await RenderAsync("/counter");

                    await view.GetByText("Click me").ClickAsync();

                    await Expect(view.GetByText("Current count: 10")).ToBeVisibleAsync();
                    await Expect(view.GetByText("Click me")).ToHaveCSSAsync("color", "rgb(255, 255, 255)");
                }
            }
            """);

        (await work.TestAsync("Shop.Tests -warnaserror")).AllPass(2);

        await work.DotnetAsync("publish Shop -c Release -o site");
        Traces.AssertNoneIn(work["site"]);
        Traces.AssertNoneIn(work["Shop/bin/Release"]);
        Assert.Contains("Shop.dll", Traces.In(work["Shop/bin/Debug"]).Select(Path.GetFileName));

        // The newest MSTest, on Microsoft.Testing.Platform, in Release.
        work.Edit("Shop.Tests/Shop.Tests.csproj", "\"4.0.2\"", $"\"{Repo.Recorded("NewestMSTest")}\"");
        work.Edit("Shop.Tests/Shop.Tests.csproj", "</PropertyGroup>", "<OutputType>Exe</OutputType><EnableMSTestRunner>true</EnableMSTestRunner></PropertyGroup>");
        work.Write("global.json", """{ "test": { "runner": "Microsoft.Testing.Platform" } }""");
        (await work.TestAsync("--project Shop.Tests -c Release", "--report-trx")).AllPass(2);
        Traces.AssertNoneIn(work["Shop/bin/Release"]);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task One_property_picks_among_several_apps_and_the_error_lists_them()
    {
        var work = await Workspace.CreateAsync();
        work.Library();
        work.WebApp("Store", Projects.Reference("Lib"), "new Shop.Prices().Label");
        work.WebApp("Office", Projects.SafeTest, "\"office\"");
        work.Tests(Projects.Reference("Store") + Projects.Reference("Office"), """Overrides.Prices.Tea.Returns(9); Assert.AreEqual("9 coins", await GetAsync());""");

        (await work.TryAsync("build Tests")).FailsWith("SAFE204: This test project references several web apps: Office, Store. Pick one");
        (await work.TryAsync("build Tests --no-restore -p:SafeTestApp=Shed")).FailsWith("SafeTestApp is 'Shed', which is not a web app that this test project references. It references: Office, Store.");

        // Store has no SafeTest package of its own: only its library has.
        await work.DotnetAsync("build Tests --no-restore -p:SafeTestApp=store");
        (await work.TestAsync("Tests --no-build")).AllPass(1);
    }

    // Each build would compress the other 8 MB.
    private static void KeepOnlyTheUsedFileOfBootstrap(Workspace work) => Array.ForEach(
        [.. Directory.GetFiles(work["Shop/wwwroot/lib"], "*", SearchOption.AllDirectories).Where(file => Path.GetFileName(file) != "bootstrap.min.css")], File.Delete);
}
