using System.Net;

namespace SafeTest.Svelte.Tests;

/// <summary>This project has no .NET app.</summary>
[TestClass]
public class AloneTests : SafePageTest
{
    [TestMethod]
    public async Task A_file_that_the_build_lacks_is_not_found()
    {
        using var http = new HttpClient { BaseAddress = AppUrl };

        using var response = await http.GetAsync("assets/missing.js");

        Assert.AreEqual(HttpStatusCode.NotFound, response.StatusCode);
    }

    [TestMethod]
    public async Task A_call_through_Vites_proxy_is_told_that_there_is_no_app()
    {
        using var http = new HttpClient { BaseAddress = AppUrl };

        using var response = await http.GetAsync("api/motto");

        Assert.AreEqual(HttpStatusCode.BadGateway, response.StatusCode);
        Assert.Contains("the tests have no app", await response.Content.ReadAsStringAsync());
    }

    [TestMethod]
    public async Task A_browser_that_names_no_test_gets_the_front_end_too()
    {
        await using var stranger = await Browser.NewContextAsync();
        var page = await stranger.NewPageAsync();

        await page.GotoAsync(AppUrl.AbsoluteUri);

        await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Hello, Ada");
    }
}
