using Microsoft.AspNetCore.Http;

namespace SafeTest.Package.Tests.DeepLinks;

/// <summary>This project references no app.</summary>
[TestClass]
public class AnySiteTests : SafePageTest
{
    [TestMethod]
    public async Task Tests_without_an_app_of_their_own_open_the_site_that_the_setting_names()
    {
        await using var site = await StandIn.StartAsync(context => context.Response.WriteAsync(context.Request.Path));
        TestContext.Properties["SAFETEST_URL"] = site.Urls.Single() + "/shop";

        await Expect(await RenderAsync("/orders/7")).ToHaveTextAsync("/shop/orders/7");
        Assert.AreEqual("/shop/help", await (await Page.GotoAsync("help")).TextAsync());
    }
}
