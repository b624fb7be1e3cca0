using System.Net;
using SafeTest.Remote.Tests.Support;

namespace SafeTest.Caches.Tests;

/// <summary>The app runs by itself here, as it does on a developer's machine or in a test environment.</summary>
[TestClass]
public class OtherProcessTests
{
    [TestMethod]
    public async Task A_linked_test_has_its_own_entries()
    {
        using var app = await StartAsync();
        foreach (var word in new[] { "first", "second" })
        {
            await OtherTest.RunAsync(
                async test =>
                {
                    var level = Overrides.Stock.LevelAsync.Returns(word);
                    foreach (var kind in Kinds.All.Concat(Kinds.All))
                    {
                        Assert.AreEqual(word, await test.ReadAsync(kind, "linked"), kind);
                    }

                    Assert.HasCount(Kinds.All.Count(), level.Calls);
                },
                LinkTo(app));
        }
    }

    [TestMethod]
    public async Task A_deep_links_visitor_has_own_entries_and_keeps_the_session_from_before()
    {
        using var app = await StartAsync();
        using var visitor = new HttpClient { BaseAddress = new Uri(app.Url) };
        async Task ReadsAsync(string level)
        {
            foreach (var kind in Kinds.All)
            {
                Assert.AreEqual(level, await visitor.ReadAsync(kind, "visited"), kind);
            }
        }

        await visitor.ReadAsync("session", "name");
        await ReadsAsync("real");

        await visitor.GetStringAsync(DeepLink(nameof(Visited.Shows_a_level)));
        await ReadsAsync("visited");
        Assert.AreEqual("real", await visitor.ReadAsync("session", "name"));

        await visitor.GetStringAsync("_safetest/leave");
        await ReadsAsync("real");
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task One_test_at_a_time_owns_a_running_app_by_a_deep_link_or_from_a_run()
    {
        using var app = await StartAsync();
        using var visitor = new HttpClient { BaseAddress = new Uri(app.Url) };
        using var second = new HttpClient { BaseAddress = new Uri(app.Url) };
        var link = DeepLink(nameof(Visited.Shows_a_workers_level));

        await visitor.GetStringAsync(link);
        Assert.AreEqual("owned", await visitor.ReadAsync("queue", "any"));

        using var refused = await second.GetAsync(link);
        Assert.AreEqual(HttpStatusCode.UnprocessableEntity, refused.StatusCode);
        Assert.Contains("an open deep link owns this app", await refused.Content.ReadAsStringAsync());

        await visitor.GetStringAsync("_safetest/leave");
        Assert.AreEqual("real", await visitor.ReadAsync("queue", "any"));

        await PassInChildRunAsync(LinkTo(app), nameof(Visited.Shows_a_workers_level));
    }

    [TestMethod]
    public Task Tests_can_share_the_caches_of_an_app_that_they_start() =>
        PassInChildRunAsync(new() { [CacheSetup.Sharing] = "1" }, nameof(SharingTests));

    [TestMethod]
    [TestCategory("Full")]
    public async Task Tests_can_share_the_caches_of_a_running_app()
    {
        using var app = await StartAsync();

        await PassInChildRunAsync(new(LinkTo(app)) { [CacheSetup.Sharing] = "1" }, nameof(SharingTests));
    }

    private static async Task PassInChildRunAsync(Dictionary<string, string> settings, string test)
    {
        var folder = settings["SAFETEST_ARTIFACTS"] = Repo.NewFolder();
        var run = await Child.RunAsync(folder, settings, Child.Dotnet, "test", typeof(CacheSetup).Assembly.Location, "--filter", test);
        Assert.MatchesRegex(@"Passed:\s+1,", run.Succeeds().Output);
    }

    private static Task<Deployed> StartAsync() => Deployed.StartAsync(Deployed.Key, fixture: "CachedApp");

    private static Dictionary<string, string> LinkTo(Deployed app) => new() { ["SAFETEST_URL"] = app.Url, ["SAFETEST_KEY"] = Deployed.Key };

    private static string DeepLink(string test) => $"_safetest/open?test={typeof(Visited).FullName}.{test}";
}
