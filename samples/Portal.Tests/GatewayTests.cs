using System.Net;

namespace Portal.Tests;

[TestClass]
public class GatewayTests : SafePageTest
{
    [TestMethod]
    public async Task Overrides_follow_the_redirect_to_https_and_reach_the_circuit()
    {
        Overrides.Leave.DaysLeftAsync.Returns(4);
        var opening = Page.WaitForWebSocketAsync();
        var page = await RenderAsync($"{IntranetSetup.Gateway.HttpUrl}leave");
        await Expect(Page).ToHaveURLAsync($"https://{AppUrl.Authority}/apps/portal/leave");
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("has 4 days left");

        Overrides.Leave.DaysLeftAsync.Returns(5);
        await page.GetByText("Refresh").ClickAsync();

        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("has 5 days left");
        await Expect(Page.Locator("header")).ToHaveCSSAsync("background-color", "rgb(32, 67, 92)");
        Assert.IsFalse((await opening).IsClosed);
    }

    [TestMethod]
    public async Task The_gateway_lets_only_those_with_credentials_through()
    {
        Overrides.Notices.Today.Returns("For staff only");
        using var stranger = new HttpClient();
        using var known = new HttpClient(new HttpClientHandler { Credentials = new NetworkCredential(IntranetSetup.Gateway.User, IntranetSetup.Gateway.Password) });

        Assert.AreEqual(HttpStatusCode.Unauthorized, (await stranger.GetAsync($"{AppUrl}api/notice")).StatusCode);
        Assert.AreEqual("For staff only", await known.GetStringAsync($"{AppUrl}api/notice"));
        await Expect(Overrides.Notices.Today).ToHaveBeenCalledTimesAsync(1);
    }
}
