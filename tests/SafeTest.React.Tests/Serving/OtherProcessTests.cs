using Microsoft.AspNetCore.Builder;

namespace SafeTest.React.Tests.Serving;

[TestClass]
public class OtherProcessTests : SafePageTest
{
    private static readonly string Link =
        $"_safetest/open?test={typeof(LinkedTests).FullName}.{nameof(LinkedTests.Greets_with_the_override)}";

    private static RunningApi api;

    [ClassInitialize]
    public static async Task StartAsync(TestContext _) => api = await RunningApi.StartAsync();

    [ClassCleanup]
    public static void Stop() => api?.Dispose();

    [TestMethod]
    public async Task A_deep_link_shows_the_test_build_with_its_overrides_until_the_person_leaves()
    {
        await using var person = await Browser.NewContextAsync(new() { BaseURL = api.Url });
        var page = await person.NewPageAsync();
        var heading = page.GetByRole(AriaRole.Heading);
        await page.GotoAsync("/");
        await Expect(heading).ToHaveTextAsync(Site.OwnHeading);

        await page.GotoAsync(Link);

        await Expect(heading).ToHaveTextAsync("Ahoy, Ada");
        Assert.Contains("React fixture", await (await page.GotoAsync("/copy")).TextAsync());
        using var stranger = new HttpClient();
        Assert.Contains(Site.OwnHeading, await stranger.GetStringAsync(api.Url));

        await page.GotoAsync("/_safetest/leave");
        await page.GotoAsync("/");
        await Expect(heading).ToHaveTextAsync(Site.OwnHeading);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task SpaProxy_sends_others_to_the_development_server_and_leaves_a_deep_link_in_the_app()
    {
        await using var devServer = await Site.StartAsync(hasOwnBuild: false, app => app.MapGet("/", () => "Development server"));
        using var proxied = await RunningApi.StartAsync(devServer.Url);
        await using var person = await Browser.NewContextAsync(new() { BaseURL = proxied.Url });
        var page = await person.NewPageAsync();
        await page.GotoAsync("/");
        await Expect(page.Locator("body")).ToHaveTextAsync("Development server");

        await page.GotoAsync(Link);

        await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Ahoy, Ada");
    }

    [TestMethod]
    [DataRow(RunningApi.Key)]
    [DataRow(null)]
    public async Task An_override_of_the_front_end_fails_at_once_for_an_app_elsewhere(string key)
    {
        var settings = new Dictionary<string, string> { ["SAFETEST_URL"] = api.Url, ["SAFETEST_KEY"] = key };

        var before = await Assert.ThrowsAsync<SafeTestException>(() => InnerTest.RunAsync(settings, test =>
        {
            Overrides.Js.Greeting.Returns("Ahoy");
            return test.RenderAsync();
        }));
        var after = await Assert.ThrowsAsync<SafeTestException>(() => InnerTest.RunAsync(settings, async test =>
        {
            await Expect(await test.RenderAsync()).ToHaveTextAsync(Site.OwnHeading);
            Overrides.Js.Greeting.Returns("Ahoy");
        }));

        Assert.StartsWith("Overrides.Js.Greeting needs the front end's test build, and SAFETEST_URL names the app at", before.Message);
        Assert.AreEqual(before.Message, after.Message);
    }
}
