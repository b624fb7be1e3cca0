using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace SafeTest.Remote.Tests;

[TestClass]
public class BalancerTests
{
    [TestMethod]
    public async Task The_link_has_the_browsers_credentials_and_the_browser_gets_the_links_affinity_cookie()
    {
        var (one, two) = (await Deployed.Shared, await Deployed.OtherBuild);
        using var balancer = new Balancer(request => IsLink(request) || request.Contains("node=one", StringComparison.Ordinal) ? one.Port : two.Port) { Affinity = "node=one" };

        await TestOf.RunAsync(balancer.Url, Deployed.Key, async test =>
        {
            test.Options.HttpCredentials = new() { Username = "ada", Password = "pw" };
            test.Options.ExtraHTTPHeaders = new Dictionary<string, string> { ["X-Team"] = "shop" };
            test.Options.StorageState = JsonSerializer.Serialize(new { cookies = new[] { Cookie("session", "/"), Cookie("unrelated", "/admin") } });
            Overrides.Texts.Greeting.Returns("mine");

            await Assertions.Expect(await test.RenderAsync("/greeting")).ToHaveTextAsync("mine");
        });

        var link = balancer.Requests.Single(IsLink).Split("\r\n");
        CollectionAssert.IsSubsetOf(new[] { "Authorization: Basic YWRhOnB3", "X-Team: shop", "Cookie: session=1" }, link);

        static object Cookie(string name, string path) => new { name, value = "1", domain = "127.0.0.1", path, expires = -1, httpOnly = true, secure = false, sameSite = "Lax" };
    }

    [TestMethod]
    public async Task A_request_that_reaches_another_process_fails_the_test_and_asks_for_sticky_sessions()
    {
        var (one, two) = (await Deployed.Shared, await Deployed.OtherBuild);
        using var balancer = new Balancer(request => IsLink(request) ? one.Port : two.Port);

        await TestOf.FailsAsync("Turn on sticky sessions", balancer.Url, Deployed.Key, async test =>
        {
            Assert.Contains("needs sticky sessions", await test.GetAsync("greeting"));
            await test.RenderAsync("/greeting");
        });
    }

    [TestMethod]
    public async Task A_page_that_never_reached_the_app_fails_the_test()
    {
        var app = await Deployed.Shared;
        await using var cache = await StandIn.StartAsync(context => context.Response.WriteAsync("a stored page"));
        using var balancer = new Balancer(request => IsLink(request) ? app.Port : new Uri(cache.Urls.Single()).Port);

        await TestOf.FailsAsync("got no request of the test, so no override would apply", balancer.Url, Deployed.Key, test => test.RenderAsync("/greeting"));
    }

    private static bool IsLink(string request) => request.StartsWith("GET /_safetest/link ", StringComparison.Ordinal);
}
