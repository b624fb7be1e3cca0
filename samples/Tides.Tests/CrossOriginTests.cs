namespace Tides.Tests;

/// <summary>The API's CORS policy allows pages on localhost, and no header but Content-Type.</summary>
[TestClass]
public class CrossOriginTests : SafePageTest
{
    [TestMethod]
    public async Task An_override_reaches_a_fetch_from_another_origin_with_no_preflight()
    {
        await using var site = await FrontEnd.StartAsync("localhost", AppUrl, AppServices);
        using var traffic = new ApiTraffic(AppServices, site.Origin);
        Overrides.TideTable.TodayAsync.Returns([new(new(3, 30), IsHigh: false, 0.4m)]);

        var app = await RenderAsync(site.Origin);

        await Expect(app.GetByRole(AriaRole.Listitem)).ToHaveTextAsync("Low at 03:30 0.4 m");
        Assert.AreEqual("GET /api/tides/Dover", traffic.ToString());
    }

    [TestMethod]
    public async Task A_JSON_post_has_only_the_preflight_that_its_content_type_needs()
    {
        await using var site = await FrontEnd.StartAsync("localhost", AppUrl, AppServices);
        using var traffic = new ApiTraffic(AppServices, site.Origin);
        Overrides.Alerts.Add.Returns(false);
        var app = await RenderAsync(site.Origin);
        await Expect(app.GetByText("High at 16:40")).ToBeVisibleAsync();

        await AskForAlertAsync(app);

        await Expect(app.GetByRole(AriaRole.Status)).ToHaveTextAsync("You have this alert already.");
        await Expect(Overrides.Alerts.Add).ToHaveBeenCalledWithAsync(new Alert("Dover", "ada@example.com"));
        Assert.AreEqual("GET /api/tides/Dover, OPTIONS /api/alerts content-type, POST /api/alerts", traffic.ToString());
    }

    [TestMethod]
    public async Task An_origin_that_the_policy_leaves_out_is_still_blocked()
    {
        await using var site = await FrontEnd.StartAsync("127.0.0.1", AppUrl, AppServices);
        using var traffic = new ApiTraffic(AppServices, site.Origin);
        var app = await RenderAsync(site.Origin);
        await Expect(app.GetByRole(AriaRole.Alert)).ToContainTextAsync("could not be loaded");

        await AskForAlertAsync(app);

        await Expect(app.GetByRole(AriaRole.Status)).ToHaveTextAsync("The alert could not be set.");
        Assert.AreEqual("GET /api/tides/Dover, OPTIONS /api/alerts content-type", traffic.ToString());
    }

    private static async Task AskForAlertAsync(ILocator app)
    {
        await app.GetByLabel("Email").FillAsync("ada@example.com");
        await app.GetByText("Alert me").ClickAsync();
    }
}
