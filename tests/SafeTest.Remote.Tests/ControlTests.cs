using System.Net.Http.Json;
using Hosted;
using Hosted.Client;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Remote.Tests;

[TestClass]
public class ControlTests
{
    [TestMethod]
    public Task An_override_is_in_force_for_the_very_next_request_and_for_no_stranger() => TestOf.SharedAsync(async test =>
    {
        Assert.AreEqual("real greeting", await test.GetAsync("greeting"));
        Overrides.Texts.Greeting.Returns("mine");

        Assert.AreEqual("mine", await test.GetAsync("greeting"));
        Assert.AreEqual("mine", await test.GetAsync("relay"));
        Assert.DoesNotContain("SafeTest", await test.GetAsync("headers"));
        await TestOf.SharedAsync(async other => Assert.AreEqual("real greeting", await other.GetAsync("greeting")));
    });

    [TestMethod]
    public async Task The_link_works_under_a_path_base_and_over_HTTPS_that_the_test_trusts()
    {
        var app = await Deployed.Shared;
        await TestOf.RunAsync($" {app.Url}shop ", Deployed.Key, async test =>
        {
            Overrides.Texts.Greeting.Returns("mine");
            Assert.AreEqual("mine", await test.GetAsync("relay"));
        });

        await TestOf.FailsAsync("cannot be reached", app.HttpsUrl, Deployed.Key);
        await TestOf.RunAsync(app.HttpsUrl, Deployed.Key, async test =>
        {
            test.Options.IgnoreHTTPSErrors = true;
            Overrides.Texts.Greeting.Returns("mine");
            await Assertions.Expect(await test.RenderAsync("/greeting")).ToHaveTextAsync("mine");
        });
    }

    [TestMethod]
    public async Task Hundreds_of_calls_from_parallel_tests_can_be_blocked_at_once()
    {
        const int Tests = 8, Calls = 40;
        using var arrived = new CountdownEvent(Tests * Calls);

        await Task.WhenAll(Enumerable.Range(0, Tests).Select(number => TestOf.SharedAsync(async test =>
        {
            Overrides.Texts.Shout.With((original, text) =>
            {
                arrived.Signal();
                Assert.IsTrue(arrived.Wait(TimeSpan.FromSeconds(30)), "The app has run out of threads.");
                return original(text) + number;
            });

            Assert.AreEqual(string.Concat(Enumerable.Repeat($"A{number}", Calls)), await test.GetAsync($"shout/{Calls}"));
        })));
    }

    [TestMethod]
    public Task Every_kind_of_signature_can_be_overridden_and_a_bridge_cannot_reflect() => TestOf.SharedAsync(async test =>
    {
        Overrides.App.GlobalMode.Returns(null);
        await test.RenderAsync<Stepper>(new RenderOptions { Mode = MountMode.Server });
        Overrides.Members.TryNext.With((original, ref position, out item) => !original(ref position, out item));
        Overrides.Members.CountAsync.With((original, last) => original(last + 1).Select(number => number * 10));
        Overrides.Members.Factorial.With((original, number) => number == 2 ? 100 : Task.Run(() => original(number)).Result);
        Overrides.Members.Read.With((original, content, format, cart, repeat) => original(content, format, cart, repeat + 1));
        Overrides.Account.BalanceAsync.With(async (original, account) =>
        {
            await Task.Yield();
            return await original() + account.Owner.Length;
        });

        Assert.AreEqual("False 6 item 5", await test.BridgeAsync((Probe probe) => probe.Next()));
        Assert.AreEqual("10,20,30,40", string.Join(",", await test.BridgeAsync((Probe probe) => probe.CountAsync())));
        Assert.AreEqual(1200, await test.BridgeAsync((Probe probe) => probe.Factorial(4)));
        Assert.AreEqual("<tea><tea>0", await test.BridgeAsync((Probe probe) => probe.Read()));
        Assert.AreEqual(13, await test.BridgeAsync((Probe probe) => probe.BalanceAsync()));
        await RefusedAsync("cannot use Type.Assembly in the running app", test.BridgeAsync((Probe probe) => probe.GetType().Assembly.FullName));
        await RefusedAsync("cannot use Activator.CreateInstance in the running app", test.BridgeAsync((Probe probe) => Activator.CreateInstance(probe.Cart.GetType())));

        static async Task RefusedAsync(string message, Task bridge) => Assert.Contains(message, (await Assert.ThrowsAsync<BoundaryException>(() => bridge)).Message);
    });

    [TestMethod]
    public Task The_app_builds_declared_types_their_subtypes_and_plain_values() => TestOf.SharedAsync(async test =>
    {
        foreach (var name in new[] { "text", "decimals", "enums", "dates", "bytes", "records", "tuples", "dictionaries", "comparer", "ordered collections", "immutable collections", "grid", "json" })
        {
            Overrides.Members.Echo<object>().Returns(Samples.All[name]);
            Assert.AreEqual(Samples.Describe(Samples.All[name]), await test.GetAsync("object"), name);
        }

        Overrides.Parcel.Next.Returns(new Express(new("Bern")));
        Assert.AreEqual(new Express(new("Bern")).ToString(), await test.GetAsync("parcel"));
    });

    [TestMethod]
    public Task The_app_builds_no_undeclared_type_wherever_it_is_put() => TestOf.SharedAsync(async test =>
    {
        var undeclared = new Canary.Undeclared();
        foreach (var content in new object[] { undeclared, new[] { undeclared }, (1, new List<object> { undeclared }) })
        {
            var refusal = test.ExpectCrash<BoundaryException>();
            Overrides.Parcel.Next.Returns(new Parcel(content));
            await test.GetAsync("parcel");
            Assert.Contains("The result of Overrides.Parcel.Next cannot cross between the test and the running app: it holds a Undeclared, and the app builds only", (await refusal.WaitAsync()).Message);
        }

        var thrown = test.ExpectCrash<ParcelException>();
        Overrides.Parcel.Next.Throws(new ParcelException(undeclared));
        await test.GetAsync("parcel");
        Assert.IsNull((await thrown.WaitAsync()).Clue);

        var cascaded = test.ExpectCrash<BoundaryException>();
        Overrides.App.GlobalMode.Returns(null);
        await test.RenderAsync<Stepper>(p => p.AddCascadingValue(undeclared), new() { Mode = MountMode.Server });
        Assert.Contains("it holds a Undeclared", (await cascaded.WaitAsync()).Message);
        Assert.AreEqual("False", await test.GetAsync("canary"));
    });

    [TestMethod]
    public Task A_page_can_have_the_test_run_no_method_but_those_of_a_replaced_service() => TestOf.SharedAsync(async test =>
    {
        var (refusal, shout) = (test.ExpectCrash<BoundaryException>(), Overrides.Texts.Shout.Spy());
        test.ReplaceService<IStamp>(new Stamp());
        var method = new { type = typeof(Texts).AssemblyQualifiedName, name = nameof(Texts.Shout), signature = "0(System.String)" };
        var request = new { op = "serviceCall", type = typeof(IStamp).AssemblyQualifiedName, instance = 1, method, arguments = new[] { new { t = "System.String", s = "=a" } } };
        using var http = new HttpClient { BaseAddress = test.AppUrl };

        await http.PostAsJsonAsync("_safetest/channel?page=1", new { conversation = 1, request });

        Assert.IsEmpty(shout.Calls);
        Assert.Contains("is no method of a service that it has replaced", (await refusal.WaitAsync()).Message);
    });

    [TestMethod]
    public Task A_page_of_another_origin_in_the_tests_browser_cannot_post_to_the_channel() => TestOf.SharedAsync(async test =>
    {
        await using var site = await StandIn.StartAsync(context => context.Response.WriteAsync("another site"));

        Assert.AreEqual(StatusCodes.Status200OK, await PostFromAsync($"{test.AppUrl}greeting"));
        Assert.AreEqual(StatusCodes.Status403Forbidden, await PostFromAsync(site.Urls.Single()));

        async Task<int> PostFromAsync(string url)
        {
            await test.Page.GotoAsync(url);
            var channel = $"{test.AppUrl}_safetest/channel?page=1";
            var response = test.Page.WaitForResponseAsync(each => each.Url == channel);
            await test.Page.EvaluateAsync("url => void fetch(url, { method: 'POST', mode: 'no-cors', body: '{}' })", channel);
            return (await response).Status;
        }
    });

    [TestMethod]
    public Task What_needs_the_app_in_this_process_says_so() => TestOf.SharedAsync(async test =>
    {
        Assert.Contains("AppServices is out of reach", Assert.Throws<SafeTestException>(test.AppServices.GetService<Ticker>).Message);
        Assert.Contains("ReplaceService<Cart> cannot reach the running app", Assert.Throws<SafeTestException>(() => test.ReplaceService(new Cart())).Message);
        Assert.Contains("copy the .safetest.xml file", Assert.Throws<SafeTestException>(Replace<Catalog>).Message);
        Assert.Contains("only in an app that the tests start", (await Assert.ThrowsAsync<SafeTestException>(() => test.RenderPartialAsync("_Row"))).Message);

        void Replace<T>()
            where T : class, new() => test.ReplaceService(new T());
    });

    [TestMethod]
    public Task A_component_cannot_be_mounted_outside_the_app() => TestOf.SharedAsync(async test =>
    {
        await using var site = await StandIn.StartAsync(context => context.Response.WriteAsync("another site"));
        var url = site.Urls.Single();

        Assert.Contains("is not in the app, so no component can be mounted there", (await Assert.ThrowsAsync<SafeTestException>(() => test.RenderAsync<Stepper>(new RenderOptions { Url = url }))).Message);
        await Assertions.Expect(await test.RenderAsync(url)).ToHaveTextAsync("another site");
    });
}
