using System.Text;
using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Linking;

namespace SafeTest.Remote.Tests;

[TestClass]
public class RefusalTests
{
    private const string NotAccepted = "did not accept SAFETEST_KEY: it answered with status 404";

    private static readonly string WrongKey = Deployed.Key[..^1] + "x";

    [TestMethod]
    public async Task Without_a_key_any_site_can_be_opened_and_is_ready_once_its_Blazor_has_rendered()
    {
        // What a standalone WebAssembly app without SafeTest does: it renders some time after its document has loaded.
        await using var site = await StandIn.StartAsync(context =>
        {
            context.Response.ContentType = "text/html";
            return context.Response.WriteAsync("<script src='blazor.webassembly.js' type='text/plain'></script><body onload=\"setTimeout(() => document.body.innerHTML = '<!--!-->started', 200)\">");
        });

        await TestOf.RunAsync(site.Urls.Single(), null, async test => Assert.AreEqual("started", await (await test.RenderAsync()).InnerTextAsync()));
    }

    [TestMethod]
    public async Task Without_a_key_whatever_needs_control_fails_at_once_and_names_the_setting()
    {
        var url = (await Deployed.Shared).Url;
        await NeedsKeyAsync("Overrides.Texts.Greeting", test =>
        {
            Overrides.Texts.Greeting.Returns("before");
            return test.RenderAsync();
        });
        await NeedsKeyAsync("Overrides.Texts.Greeting", async test =>
        {
            Assert.AreEqual("real greeting", await test.GetAsync("greeting"));
            Overrides.Texts.Greeting.Spy();
        });
        await NeedsKeyAsync("A mount", test => test.RenderAsync<Stepper>());
        await NeedsKeyAsync("A wrapper", test => test.RenderAsync(app => app));
        await NeedsKeyAsync("BridgeAsync", test => test.BridgeAsync((Cart cart) => cart.Add("tea")));
        await NeedsKeyAsync("ReplaceService<IStamp>", test => Task.Run(() => test.ReplaceService<IStamp>(new Stamp())));

        Task NeedsKeyAsync(string what, Func<TestOf, Task> body) => TestOf.FailsAsync($"{what} needs control of the app at {url}, and SAFETEST_KEY is not set", url, null, body);
    }

    [TestMethod]
    public async Task An_app_answers_a_wrong_key_as_it_does_an_address_that_it_does_not_have()
    {
        var app = await Deployed.Shared;
        await TestOf.FailsAsync(NotAccepted, app.Url, WrongKey);

        var notFound = await AnswerAsync(app, "no/such/page");
        foreach (var route in new[] { "_safetest/link", "_safetest/channel", "_safetest", "_safetest/unlock", "_safetest/unlock/0123456789abcdef", "_safetest/pages.css" })
        {
            Assert.AreEqual(notFound, await AnswerAsync(app, route), route);
            Assert.AreEqual(notFound, await AnswerAsync(app, route, KeyHeader(WrongKey), ("X-SafeTest", "made.up"), ("Cookie", ".SafeTest.Pass=99999999999.abc")), route);
        }

        Assert.AreEqual(notFound, await AnswerAsync(app, "_safetest/link", KeyHeader(Deployed.Key), ("X-Forwarded-Proto", "http")));
        Assert.DoesNotContain("SafeTest", await AnswerAsync(app, "headers", KeyHeader(Deployed.Key)));
        Assert.StartsWith("BadRequest", await AnswerAsync(app, "_safetest/link", KeyHeader(Deployed.Key), (Handshake.VersionHeader, "0.0.1 (protocol 0)")));
    }

    [TestMethod]
    public async Task A_short_key_is_refused_by_the_tests_and_opens_nothing_in_the_app()
    {
        var key = Deployed.Key[^31..];
        using var app = await Deployed.StartAsync(key);

        await TestOf.FailsAsync("SAFETEST_KEY has fewer than 32 characters", app.Url, key);
        Assert.AreEqual(await AnswerAsync(app, "no/such/page"), await AnswerAsync(app, "_safetest/link", KeyHeader(key)));
    }

    [TestMethod]
    public async Task A_site_without_SafeTest_or_with_another_version_fails_the_test()
    {
        await using var site = await StandIn.StartAsync(context =>
        {
            context.Response.StatusCode = context.Request.Path.StartsWithSegments("/old") ? 400 : 404;
            context.Response.Headers[Handshake.VersionHeader] = context.Response.StatusCode == 400 ? "0.0.1 (protocol 0)" : null;
            return Task.CompletedTask;
        });

        await TestOf.FailsAsync("be a production build", site.Urls.Single(), Deployed.Key);
        await TestOf.FailsAsync("has SafeTest 0.0.1 (protocol 0), and the tests have", site.Urls.Single() + "/old", Deployed.Key);
    }

    [TestMethod]
    public async Task The_key_follows_no_redirect()
    {
        var paths = new List<string>();
        await using var site = await StandIn.StartAsync(context =>
        {
            paths.Add(context.Request.Path);
            context.Response.Redirect("/elsewhere");
            return Task.CompletedTask;
        });

        await TestOf.FailsAsync("The key follows no redirect", site.Urls.Single(), Deployed.Key);
        Assert.AreEqual("/_safetest/link", paths.Single());
    }

    [TestMethod]
    public async Task A_build_of_other_source_is_refused_and_names_the_assembly() =>
        await TestOf.FailsAsync("the types, members or override points of Parts are not those that the tests were built against", (await Deployed.OtherBuild).Url, Deployed.Key);

    [TestMethod]
    [DataRow("shop", "Start it with http:// or https://")]
    [DataRow("/shop", "Start it with http:// or https://")]
    [DataRow("{0}?token=hush", "leave out any query")]
    [DataRow("http://ada:hush@{1}", "has a user name or password in it")]
    public async Task A_bad_address_is_refused_and_not_repeated(string pattern, string message)
    {
        var app = new Uri((await Deployed.Shared).Url);
        var url = pattern.Replace("{0}", app.AbsoluteUri, StringComparison.Ordinal).Replace("{1}", app.Authority, StringComparison.Ordinal);

        var failure = await Assert.ThrowsAsync<SafeTestException>(() => TestOf.RunAsync(url, null, test => Task.FromResult(test.AppUrl)));

        Assert.Contains(message, failure.Message);
        Assert.DoesNotContain("hush", failure.ToString());
    }

    private static (string, string) KeyHeader(string key) => (Handshake.KeyHeader, Convert.ToBase64String(Encoding.UTF8.GetBytes(key)));

    private static async Task<string> AnswerAsync(Deployed app, string path, params (string Name, string Value)[] headers)
    {
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false });
        Array.ForEach(headers, header => http.DefaultRequestHeaders.TryAddWithoutValidation(header.Name, header.Value));
        using var response = await http.GetAsync(app.Url + path);
        return $"{response.StatusCode} {string.Join(",", response.Headers.Concat(response.Content.Headers).Select(header => header.Key))} {await response.Content.ReadAsStringAsync()}";
    }
}
