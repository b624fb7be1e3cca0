using Deque.AxeCore.Playwright;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;

namespace SafeTest.Package.Tests.DeepLinks;

/// <summary>The context here is a plain one, with none of what SafeTest gives a test's, so it acts as a person's browser does.</summary>
[TestClass]
public class SessionTests : SafePageTest
{
    private static readonly LocatorAssertionsToHaveTextOptions AfterStart = new() { Timeout = 60_000 };

    [TestMethod]
    public async Task A_visitor_finds_a_test_in_the_list_uses_its_live_page_and_leaves_it()
    {
        using var app = await DeepLinkedApp.StartAsync();
        await using var visitor = await Browser.NewContextAsync(new() { BaseURL = app.Url });
        var page = await visitor.NewPageAsync();

        foreach (var (row, mode) in new[] { ("Server", "Server"), ("<b>browser</b>", "WebAssembly") })
        {
            await page.GotoAsync("_safetest");
            await page.GetByRole(AriaRole.Searchbox).FillAsync("linked.greets");
            await page.Keyboard.PressAsync("Enter");
            await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("1 test");
            await page.GetByRole(AriaRole.Link, new() { Name = row, Exact = true }).ClickAsync();

            await Expect(page.Locator("#greeting, #renderer, #term")).ToHaveTextAsync(["class and Greets", mode, "x"], AfterStart);
            await Expect(page.GetByText("my stamp")).ToBeVisibleAsync();
            await page.GetByText("Shout").ClickAsync();
            await Expect(page.Locator("#later")).ToHaveTextAsync("HEY!");
            await Expect(page.GetByLabel("SafeTest")).ToContainTextAsync($"In test Linked.Greets ({mode})");
        }

        await app.Process.LineAsync("Greets has ended in Server");
        await page.GetByText("Leave the test").ClickAsync();
        await app.Process.LineAsync("Greets has ended in WebAssembly");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Tests");
        Assert.Contains("real greeting", await (await page.APIRequest.GetAsync("")).TextAsync());
    }

    [TestMethod]
    public async Task A_link_from_another_site_asks_first_and_markup_in_names_stays_text()
    {
        using var app = await DeepLinkedApp.StartAsync();
        await using var site = await StandIn.StartAsync(context =>
        {
            context.Response.ContentType = "text/html";
            return context.Response.WriteAsync($"<a href='{app.Url}{DeepLinkedApp.Link("Lists")}'>Open</a>");
        });
        await using var visitor = await Browser.NewContextAsync(new() { BaseURL = app.Url });
        var page = await visitor.NewPageAsync();

        await page.GotoAsync(site.Urls.Single());
        await page.GetByText("Open").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Run this test?");
        Assert.IsFalse(await app.HasLoadedTestsAsync());

        await page.GetByRole(AriaRole.Button).ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = "<img src=x onerror=alert(1)>" }).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("<img src=x onerror=alert(1)>", AfterStart);
        await Expect(page.GetByLabel("SafeTest")).ToContainTextAsync("<img src=x");

        foreach (var url in new[] { "_safetest?q=\"><i>", "_safetest?q=linked", "_safetest/open?test=<i>x</i>", DeepLinkedApp.Link("Fails_for_a_visitor") })
        {
            await page.GotoAsync(url);
            await Expect(page.Locator("i, b, img")).ToHaveCountAsync(0);
            foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
            {
                await page.EmulateMediaAsync(new() { ColorScheme = scheme });
                Assert.AreEqual("", string.Join(", ", (await page.RunAxe()).Violations.Select(violation => violation.Id)), $"{url} in {scheme}");
            }
        }
    }
}
