using System.Net;
using Deque.AxeCore.Playwright;
using SafeTest.AspNetCore.Security;

namespace SafeTest.Remote.Tests;

/// <summary>The context here is a plain one, so it acts as a person's browser does.</summary>
[TestClass]
public class DeepLinkTests : SafePageTest
{
    [TestMethod]
    public async Task A_person_who_enters_the_key_can_open_the_tests_that_are_deployed_with_the_app()
    {
        using var app = await Deployed.StartAsync(Deployed.Key, Deployed.AddTests);
        var form = "_safetest" + new SharedKey(Deployed.Key).FormRoute;

        await using var visitor = await Browser.NewContextAsync(new() { BaseURL = app.Url });
        var (page, urls) = (await visitor.NewPageAsync(), new List<string>());
        page.Request += (_, request) => urls.Add(request.Url);
        await page.GotoAsync("shop/" + form);
        await page.GetByLabel("Key").FillAsync("a guess");
        await page.GetByRole(AriaRole.Button).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("That is not the key");
        await Expect(page.Locator("form")).ToHaveCSSAsync("display", "flex");
        Assert.IsEmpty((await page.RunAxe()).Violations);
        Assert.AreEqual((int)HttpStatusCode.NotFound, (await page.APIRequest.GetAsync("_safetest")).Status);

        await page.GetByLabel("Key").FillAsync(Deployed.Key);
        await page.GetByRole(AriaRole.Button).ClickAsync();
        await Expect(page).ToHaveURLAsync(app.Url + "shop/_safetest");
        await page.GotoAsync("_safetest/open?test=Scenarios.Linked.Lists&row=2");

        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("tea");
        await Expect(page.GetByLabel("SafeTest")).ToContainTextAsync("In test Linked.Lists");
        var cookies = await visitor.CookiesAsync();
        Assert.IsTrue(cookies.Single(cookie => cookie.Name == ".SafeTest.Pass").HttpOnly);
        Assert.DoesNotContain(Deployed.Key[^32..], string.Concat(urls.Concat(cookies.Select(cookie => cookie.Value))));

        await visitor.ClearCookiesAsync(new() { Name = ".SafeTest.Pass" });
        Assert.Contains(">real product 1<", await (await page.APIRequest.GetAsync("products")).TextAsync());
    }
}
