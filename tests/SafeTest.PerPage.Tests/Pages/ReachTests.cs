using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Scenarios;

/// <summary>Requests that do not carry the user agent of the test's context by themselves.</summary>
[TestClass]
public class ReachTests : SafePageTest
{
    private const string Shared = "new SharedWorker('/worker.js?v=1').port";
    private const string Service = "(await navigator.serviceWorker.register('/worker.js'), await navigator.serviceWorker.ready).active";

    private readonly string mine = Guid.NewGuid().ToString();

    public ReachTests() => Overrides.Texts.Greeting.Returns(mine);

    [TestMethod]
    public async Task A_request_context_has_the_overrides_of_the_test_that_uses_it()
    {
        await using var api = await Playwright.APIRequest.NewContextAsync(new() { BaseURL = AppUrl.AbsoluteUri, UserAgent = "Own/1.0" });
        await using var bare = await Playwright.APIRequest.NewContextAsync();

        var headers = await TextAsync(api.GetAsync("/api/headers", new() { Headers = [new("X-Own", "kept")] }));

        Assert.AreEqual(mine, await TextAsync(api.GetAsync("/api/greeting")));
        Assert.AreEqual(mine, await TextAsync(bare.GetAsync($"{AppUrl}api/relay")));
        Assert.Contains("[X-Own, kept]", headers);
        Assert.Contains("[User-Agent, Own/1.0]", headers);
        Assert.DoesNotContain("SafeTest", headers);
        await OtherTest.RunAsync(async _ =>
        {
            Overrides.Texts.Greeting.Returns("the other test's");
            Assert.AreEqual("the other test's", await TextAsync(api.GetAsync("api/greeting")));
        });
    }

    [TestMethod]
    public async Task A_request_context_does_not_name_the_test_to_another_server()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var other = builder.Build();
        other.Run(context => context.Response.WriteAsync(string.Join(",", context.Request.Headers)));
        await other.StartAsync();
        await using var api = await Playwright.APIRequest.NewContextAsync(new() { BaseURL = AppUrl.AbsoluteUri });

        var headers = await TextAsync(api.GetAsync(other.Urls.Single()));

        Assert.Contains("Host", headers);
        Assert.DoesNotContain("SafeTest", headers);
    }

    [TestMethod]
    public async Task A_user_agent_header_of_the_tests_own_keeps_the_overrides()
    {
        KeyValuePair<string, string>[] own = [new("user-agent", "Own/1.0")];
        var context = await NewContextAsync(new() { ExtraHTTPHeaders = own });
        var page = await context.NewPageAsync();
        await page.RouteAsync("**/*?routed", route => route.ContinueAsync(new() { Headers = own }));
        await page.GotoAsync("/api/motto");

        Assert.AreEqual(mine, await FetchAsync(page, "/api/greeting"));
        Assert.AreEqual(mine, await FetchAsync(page, "/api/greeting?routed"));
        Assert.AreEqual(mine, await TextAsync(context.APIRequest.GetAsync("/api/greeting", new() { Headers = own })));
        await page.SetExtraHTTPHeadersAsync([new("User-Agent", "Own/2.0")]);
        Assert.AreEqual(mine, await FetchAsync(page, "/api/greeting"));
        Assert.Contains("[User-Agent, Own/2.0]", await FetchAsync(page, "/api/headers"));
    }

    [TestMethod]
    public async Task An_override_reaches_workers_of_every_kind_and_popups()
    {
        var page = await (await NewContextAsync()).NewPageAsync();
        await page.GotoAsync("/api/motto");

        var popup = await page.RunAndWaitForPopupAsync(() => page.EvaluateAsync("void open('/api/greeting')"));
        await Expect(popup.Locator("body")).ToHaveTextAsync(mine);
        Assert.AreEqual(mine, await AskAsync("new Worker('/worker.js')", "/api/greeting"));
        Assert.IsEmpty(await page.Context.CookiesAsync());
        Assert.AreEqual(mine, await AskAsync(Shared, "/api/greeting", new { referrerPolicy = "no-referrer" }));
        Assert.AreEqual(mine, await AskAsync(Shared, "/api/greeting", new { credentials = "omit" }));
        Assert.DoesNotContain("Cookie", await AskAsync(Shared, "/api/headers"));

        await page.EvaluateAsync("document.cookie = 'own=1'");
        var headers = await AskAsync(Shared, "/api/headers");
        Assert.Contains("[Cookie, own=1]", headers);
        Assert.Contains($"[Referer, {AppUrl}worker.js?v=1]", headers);
        Assert.AreEqual(mine, await AskAsync(Service, "/api/greeting"));

        Task<string> AskAsync(string worker, params object[] request) => page.EvaluateAsync<string>(
            $$"""
            async request => {
              const { port1, port2 } = new MessageChannel();
              ({{worker}}).postMessage(request, [port2]);
              return new Promise(resolve => port1.onmessage = answer => resolve(answer.data));
            }
            """,
            request);
    }

    [TestMethod]
    public async Task An_override_reaches_what_a_page_sends_as_it_is_left()
    {
        await Page.GotoAsync("/api/motto");
        await Page.EvaluateAsync("addEventListener('pagehide', () => navigator.sendBeacon('/api/shout?a=1'))");
        await Page.EvaluateAsync("addEventListener('pagehide', () => fetch('/api/shout', { method: 'POST', keepalive: true }))");
        var shout = Overrides.Texts.Shout.Spy();

        await Page.GotoAsync("/api/headers");

        await Expect(shout).ToHaveBeenCalledWithAsync("?a=1");
        await Expect(shout).ToHaveBeenCalledWithAsync("");
    }

    [TestMethod]
    public Task A_setting_gives_the_test_the_contexts_that_it_opens_on_the_browser() => OtherTest.RunAsync(
        async test =>
        {
            Overrides.Texts.Greeting.Returns("owned");
            var context = await test.Browser.NewContextAsync();
            var page = await test.Browser.NewPageAsync(new() { Locale = "nl-NL" });

            Assert.AreEqual("owned", await TextAsync(context.APIRequest.GetAsync("/api/greeting")));
            Assert.AreEqual("owned", await (await page.GotoAsync("/api/greeting")).TextAsync());
            Assert.AreEqual("nl-NL", await page.EvaluateAsync<string>("navigator.language"));
        },
        new() { ["SAFETEST_OWN_CONTEXTS"] = "1" });

    [TestMethod]
    public async Task A_failure_mentions_a_context_that_belongs_to_no_test()
    {
        List<string> output = null;

        await Assert.ThrowsAsync<FormatException>(() => OtherTest.RunAsync(async test =>
        {
            output = test.Output;
            await using var strangers = await test.Browser.NewContextAsync();
            throw new FormatException();
        }));

        Assert.Contains("Such a context belongs to no test", output.Single());
    }

    private static async Task<string> TextAsync(Task<IAPIResponse> response) => await (await response).TextAsync();

    private static Task<string> FetchAsync(IPage page, string url) => page.EvaluateAsync<string>("url => fetch(url).then(response => response.text())", url);
}
