using System.Net;

namespace SafeTest.Report.Tests.Adapters;

/// <summary>Deep links into the app in a process of its own, which knows of one framework's tests.</summary>
[TestClass]
public class LinkTests
{
    private static readonly List<Child> Started = [];
    private static readonly Func<Framework, Task<(Uri Address, string Journal)>> Apps = Frameworks.Once(StartAsync);

    [ClassCleanup]
    public static void StopApps() => Started.ForEach(app => app.Dispose());

    [TestMethod]
    [EachFramework]
    public async Task The_list_has_tests_and_their_rows(Framework framework)
    {
        using var visitor = await VisitorAsync(framework);

        var list = WebUtility.HtmlDecode(await visitor.GetStringAsync("_safetest"));

        Assert.Contains("test=Runners.Browsing.Left.Keeps_its_override_beside_another_test", list);
        Assert.Contains("test=Runners.Sharding.Spread.Computed", list);
        Assert.Contains("test=Runners.Browsing.Pages.Mounts&row=2", list);
        Assert.Contains("\"<pear>\", 2", list);
        Assert.DoesNotContain("Needs_no_page", list);
        Assert.Contains("Computed&row=4", WebUtility.HtmlDecode(await visitor.GetStringAsync("_safetest/open?test=Runners.Sharding.Spread.Computed")));
    }

    [TestMethod]
    [EachFramework]
    public async Task The_reports_link_opens_its_row_between_its_initializers_and_its_cleanup_in_any_shard(Framework framework)
    {
        using var visitor = await VisitorAsync(framework);

        await visitor.GetStringAsync((await ScenarioRuns.WithBrowser(framework)).Result("<pear>").DeepLink);
        Assert.AreEqual("2 <pear> from set-up", await visitor.GetStringAsync("api/greeting"));
        await visitor.GetStringAsync("_safetest/open?test=Runners.Browsing.Pages.Mounts&row=1");
        Assert.AreEqual("1 apple from set-up", await visitor.GetStringAsync("api/greeting"));
        await visitor.GetStringAsync("_safetest/leave");

        Assert.AreEqual("real greeting", await visitor.GetStringAsync("api/greeting"));
        var journal = File.ReadAllLines((await Apps(framework)).Journal).Where(line => !line.Contains("small"));
        Assert.AreEqual("own set-up; clean-up sees 2 <pear> from set-up; clean-up sees 1 apple from set-up", string.Join("; ", journal));
    }

    [TestMethod]
    [DataRow(Framework.Xunit, "Takes_fixtures", "small soup")]
    [DataRow(Framework.NUnit, "Fixtures(\"stew\")", "small hot stew")]
    public async Task A_link_makes_the_tests_fixtures(Framework framework, string test, string greeting)
    {
        using var visitor = await VisitorAsync(framework);

        await visitor.GetStringAsync((await ScenarioRuns.WithBrowser(framework)).Result(test).DeepLink);
        Assert.AreEqual(greeting, await visitor.GetStringAsync("api/greeting"));
        await visitor.GetStringAsync("_safetest/leave");

        Assert.EndsWith("sees " + greeting, Assert.ContainsSingle(line => line.Contains("small"), File.ReadAllLines((await Apps(framework)).Journal)));
    }

    private static async Task<HttpClient> VisitorAsync(Framework framework) => new() { BaseAddress = (await Apps(framework)).Address };

    private static async Task<(Uri, string)> StartAsync(Framework framework)
    {
        var (project, copy, configuration) = (Path.Combine(Repo.Root, "tests/fixtures/ServerApp"), Repo.NewFolder(), Repo.Recorded("Configuration"));
        var built = Path.Combine(project, configuration == "Debug" ? "bin/Debug" : $"obj/safetest/{configuration}/bin", "net10.0");
        foreach (var file in Directory.GetFiles(built).Where(file => !file.EndsWith(".safetest.xml", StringComparison.Ordinal) || Path.GetFileName(file) == $"On{framework}.safetest.xml"))
        {
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
        }

        var journal = Path.Combine(copy, "journal.txt");
        File.WriteAllText(Path.Combine(copy, "appsettings.json"), """{ "Kestrel": { "Endpoints": { "Any": { "Url": "http://127.0.0.1:0" } } } }""");
        var environment = ChildRun.Settings(copy, ("ASPNETCORE_ENVIRONMENT", "Development"), ("JOURNAL", journal), ("SAFETEST_SHARD", "1/1000"));
        var app = new Child(copy, environment, Child.Dotnet, Path.Combine(copy, "ServerApp.dll"));
        Started.Add(app);
        return (new((await app.LineAsync("Now listening on")).Split(' ')[^1]), journal);
    }
}
