using System.Net;
using System.Xml.Linq;
using Deque.AxeCore.Playwright;
using SafeTest.AspNetCore.Remote;

namespace SafeTest.Remote.Tests;

[TestClass]
public class DeepLinkTests
{
    private const string Tests = "SafeTest.WebAssembly.Tests";

    [TestMethod]
    public async Task A_person_who_enters_the_key_can_open_the_tests_that_are_deployed_with_the_app()
    {
        using var app = await Deployed.StartAsync(Deployed.Key, DeployTests);
        var form = "_safetest" + new SharedKey(Deployed.Key).FormRoute;

        // With no key in its settings, this test's browser is anybody's.
        await TestOf.RunAsync(app.Url, null, async visitor =>
        {
            var (page, urls) = (visitor.Page, new List<string>());
            page.Request += (_, request) => urls.Add(request.Url);
            await page.GotoAsync("shop/" + form);
            await page.GetByLabel("Key").FillAsync("a guess");
            await page.GetByRole(AriaRole.Button).ClickAsync();
            await Assertions.Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("That is not the key");
            await Assertions.Expect(page.Locator("form")).ToHaveCSSAsync("display", "flex");
            Assert.IsEmpty((await page.RunAxe()).Violations);
            Assert.AreEqual((int)HttpStatusCode.NotFound, (await page.APIRequest.GetAsync("_safetest")).Status);
            if (Environment.GetEnvironmentVariable("SHOT") is { } shot) { await page.ScreenshotAsync(new() { Path = shot }); }

            await page.GetByLabel("Key").FillAsync(Deployed.Key);
            await page.GetByRole(AriaRole.Button).ClickAsync();
            await Assertions.Expect(page).ToHaveURLAsync(app.Url + "shop/_safetest");
            await page.GotoAsync("_safetest/open?test=Scenarios.Linked.Greets&row=1");

            await Assertions.Expect(page.Locator("#greeting")).ToHaveTextAsync("class and Greets", new() { Timeout = 60_000 });
            await Assertions.Expect(page.GetByText("my stamp")).ToBeVisibleAsync();
            var cookies = await visitor.Context.CookiesAsync();
            Assert.IsTrue(cookies.Single(cookie => cookie.Name == ".SafeTest.Pass").HttpOnly);
            Assert.DoesNotContain(Deployed.Key[^32..], string.Concat(urls.Concat(cookies.Select(cookie => cookie.Value))));

            await visitor.Context.ClearCookiesAsync(new() { Name = ".SafeTest.Pass" });
            Assert.AreEqual("real greeting", await (await page.GotoAsync("greeting")).TextAsync());
        });
    }

    /// <summary>As on another machine, where nothing is at the paths that the build has recorded.</summary>
    private static void DeployTests(string folder, Dictionary<string, string> environment)
    {
        Deployed.Copy(Deployed.Output(Tests), Path.Combine(folder, "safetest"));
        foreach (var file in Directory.GetFiles(folder, Tests + ".safetest.xml", SearchOption.AllDirectories))
        {
            var index = XElement.Load(file);
            index.SetAttributeValue("assembly", Path.Combine(folder, "gone.dll"));
            index.Add(new XElement("source", Path.Combine(folder, "Gone.cs")));
            index.Save(file);
        }
    }
}
