using System.Net;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hosted;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting.Internal;
using SafeTest.AspNetCore.Security;

namespace SafeTest.Remote.Tests;

/// <summary>What the cookie of a deep link's visitor allows. Its test runs inside the app.</summary>
[TestClass]
public class VisitorTests
{
    private const string Channel = "_safetest/channel?page=1";

    private static Deployed app;
    private static HttpClient http;
    private static string cookie;

    private static string OwnOrigin => app.Url.TrimEnd('/');

    [ClassInitialize]
    public static async Task OpenVisitAsync(TestContext _)
    {
        app = await Deployed.StartAsync(Deployed.Key, (folder, environment) =>
        {
            Deployed.AddTests(folder, environment);
            environment["ASPNETCORE_ENVIRONMENT"] = "Development";
        });
        http = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false }) { BaseAddress = new(app.Url) };
        using var opened = await http.GetAsync("_safetest/open?test=Scenarios.Linked.Greets&row=1");
        cookie = opened.Headers.GetValues("Set-Cookie").Single().Split(';')[0];
    }

    [ClassCleanup]
    public static void StopApp()
    {
        http?.Dispose();
        app?.Dispose();
    }

    [TestMethod]
    [DataRow("Origin", "http://shop.example")]
    [DataRow("Origin", "http://127.0.0.1:1")]
    [DataRow("Origin", "null")]
    [DataRow("Referer", "http://shop.example/")]
    [DataRow("Sec-Fetch-Site", "same-site")]
    public async Task A_page_of_another_origin_gets_neither_the_channel_nor_the_script(string header, string value)
    {
        Assert.AreEqual(HttpStatusCode.OK, (await SendAsync(Channel, "{}", ("Origin", OwnOrigin))).Status);
        Assert.AreEqual(HttpStatusCode.OK, (await SendAsync("_safetest/visit.js", null, ("Referer", app.Url))).Status);

        Assert.AreEqual(HttpStatusCode.Forbidden, (await SendAsync(Channel, "{}", (header, value))).Status);
        Assert.AreEqual(HttpStatusCode.Forbidden, (await SendAsync("_safetest/below/" + Channel, "{}", (header, value))).Status);
        Assert.AreEqual(HttpStatusCode.Forbidden, (await SendAsync("_safetest/visit.js", null, (header, value))).Status);
    }

    [TestMethod]
    public async Task Only_the_apps_own_pages_can_listen_to_the_channel()
    {
        Assert.AreEqual(HttpStatusCode.SwitchingProtocols, await ListenAsync(OwnOrigin));
        Assert.AreEqual(HttpStatusCode.Forbidden, await ListenAsync("http://127.0.0.1:1"));

        static async Task<HttpStatusCode> ListenAsync(string origin)
        {
            using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
            socket.Options.SetRequestHeader("Cookie", cookie);
            socket.Options.SetRequestHeader("Origin", origin);
            var address = new Uri($"ws://127.0.0.1:{app.Port}/_safetest/channel?page=listener");
            await socket.ConnectAsync(address, CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return socket.HttpStatusCode;
        }
    }

    [TestMethod]
    public async Task The_cookie_is_no_token_with_which_to_pass_by_the_gate()
    {
        Assert.AreEqual("class and Greets", (await SendAsync("greeting", null)).Text);

        var (_, text) = await SendAsync("greeting", null, ("X-Forwarded-For", "192.0.2.7"), ("X-SafeTest", cookie.Split('=')[1]));

        Assert.AreEqual("real greeting", text);
    }

    [TestMethod]
    public async Task A_caller_that_speaks_HTTP_1_0_gets_the_real_app()
    {
        foreach (var (path, status) in new[] { ("_safetest", HttpStatusCode.NotFound), ("greeting", HttpStatusCode.OK) })
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, path) { Version = HttpVersion.Version10, Headers = { { "Cookie", cookie } } };
            using var response = await http.SendAsync(request);

            Assert.AreEqual(status, response.StatusCode);
            Assert.DoesNotContain("Greets", await response.Content.ReadAsStringAsync());
        }
    }

    [TestMethod]
    public async Task The_channel_builds_declared_types_only()
    {
        var claims = JsonNode.Parse((await SendAsync(Channel, "{}")).Text)["claims"].AsArray();
        var point = claims.Select(id => (string)id).Single(id => id.Contains("Shout", StringComparison.Ordinal));
        var arguments = new[] { new { t = typeof(Canary.Undeclared).AssemblyQualifiedName, f = new { } } };
        var request = new { op = "call", call = 1, point, typeArguments = Array.Empty<string>(), arguments };

        var (_, answer) = await SendAsync(Channel, JsonSerializer.Serialize(new { conversation = 1, request }));

        Assert.AreEqual("False", await http.GetStringAsync("canary"));
        Assert.Contains("it holds a Undeclared, and the app builds only", answer);
    }

    [TestMethod]
    [DataRow(typeof(KeyboardEventArgs))]
    [DataRow(typeof(Hosted.Client.Account))]
    public void A_visit_also_declares_events_and_the_instances_of_marked_members(Type type)
    {
        var types = new AppTypes(new ServiceCollection(), new HostingEnvironment { ApplicationName = "Hosted" });

        Assert.IsFalse(types.NewDeclared().Admits(type));
        Assert.IsTrue(types.NewDeclaredForDeepLink().Admits(type));
    }

    private static async Task<(HttpStatusCode Status, string Text)> SendAsync(string path, string body, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path);
        request.Content = body is null ? null : new StringContent(body);
        foreach (var (name, value) in headers.Append(("Cookie", cookie)))
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await http.SendAsync(request);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }
}
