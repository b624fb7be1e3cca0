using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Scenarios;

[TestClass]
public class RequestScenarios : SafePageTest
{
    private readonly string mine = Guid.NewGuid().ToString();

    public RequestScenarios() => Overrides.Texts.Greeting.Returns(mine);

    [TestMethod]
    public async Task An_override_reaches_prerendering()
    {
        var response = await Page.GotoAsync("/");

        Assert.Contains(mine, await response.TextAsync());
    }

    [TestMethod]
    public async Task An_override_reaches_a_request_that_carries_no_cookie()
    {
        await RenderAsync();

        Assert.AreEqual(mine, await Page.EvaluateAsync<string>("fetch('/api/greeting', { credentials: 'omit' }).then(r => r.text())"));
    }

    [TestMethod]
    public async Task An_override_reaches_the_apps_call_to_itself()
    {
        var response = await Page.APIRequest.GetAsync("/api/relay");

        Assert.AreEqual(mine, await response.TextAsync());
    }

    [TestMethod]
    public async Task An_override_reaches_the_tests_own_calls_and_requests()
    {
        using var http = new HttpClient { BaseAddress = AppUrl };

        Assert.AreEqual(mine, Texts.Greeting);
        Assert.AreEqual(mine, await Task.Run(() => Texts.Greeting));
        Assert.AreEqual(mine, await http.GetStringAsync("/api/relay"));
    }

    [TestMethod]
    public async Task An_override_reaches_a_circuit_on_long_polling()
    {
        await Page.AddInitScriptAsync("delete window.WebSocket");
        var view = await RenderAsync<Greeter>();

        await view.GetByText("Background").ClickAsync();

        await Expect(view.Locator("#later")).ToHaveTextAsync($"background {mine}");
    }

    [TestMethod]
    public async Task A_second_context_of_the_test_has_its_overrides_and_a_strangers_does_not()
    {
        var own = await NewContextAsync(new() { UserAgent = "Custom/1.0" });
        await using var strangers = await Browser.NewContextAsync(new() { BaseURL = AppUrl.ToString() });

        Assert.AreEqual(mine, await (await own.APIRequest.GetAsync("/api/greeting")).TextAsync());
        Assert.AreEqual("real greeting", await (await strangers.APIRequest.GetAsync("/api/greeting")).TextAsync());
    }

    [TestMethod]
    public async Task The_app_sees_no_mark_of_the_test_on_a_request()
    {
        using var http = new HttpClient { BaseAddress = AppUrl };

        var fromBrowser = await (await Page.GotoAsync("/api/headers")).TextAsync();

        Assert.Contains("Chrome/", fromBrowser);
        Assert.DoesNotContain("SafeTest", fromBrowser + await http.GetStringAsync("/api/headers"));
    }

    [TestMethod]
    public async Task A_request_to_another_server_does_not_name_the_test()
    {
        _ = AppUrl;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var other = builder.Build();
        other.Run(context => context.Response.WriteAsync(string.Join(",", context.Request.Headers.Keys)));
        await other.StartAsync();
        using var http = new HttpClient();

        var headers = await http.GetStringAsync(other.Urls.Single());

        Assert.Contains("Host", headers);
        Assert.DoesNotContain("SafeTest", headers);
    }

    [TestMethod]
    [DataRow("/api/boom")]
    [DataRow("/handled/boom")]
    [DataRow("/api/timer")]
    public async Task A_test_can_expect_a_request_to_crash(string url)
    {
        var crash = ExpectCrash<InvalidOperationException>();

        await RenderAsync(url);

        Assert.AreEqual("The endpoint broke.", (await crash.WaitAsync()).Message);
    }

    [TestMethod]
    public async Task An_exception_that_the_apps_handler_turns_into_a_response_is_no_crash()
    {
        using var http = new HttpClient { BaseAddress = AppUrl };

        Assert.AreEqual(HttpStatusCode.Gone, (await http.GetAsync("/handled/missing")).StatusCode);
    }
}
