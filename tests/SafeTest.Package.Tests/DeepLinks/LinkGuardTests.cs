using System.Net;
using System.Xml.Linq;

namespace SafeTest.Package.Tests.DeepLinks;

[TestClass]
public class LinkGuardTests
{
    private static readonly string Greets = DeepLinkedApp.Link("Greets&row=1");

    [TestMethod]
    public async Task Only_a_deliberate_local_request_loads_the_tests()
    {
        using var app = await DeepLinkedApp.StartAsync();
        var notFound = await app.GetAsync("no/such/page");
        Assert.AreEqual(HttpStatusCode.NotFound, notFound.Status);

        foreach (var header in new[] { ("Host", "shop.example"), ("Host", "localhost.shop.example"), ("X-Forwarded-For", "127.0.0.1"), ("X-Forwarded-Host", "localhost"), ("Forwarded", "for=127.0.0.1"), ("Via", "1.1 proxy") })
        {
            foreach (var route in new[] { "_safetest", Greets, "_safetest/pages.css", "_safetest/visit.js", "_safetest/leave" })
            {
                Assert.AreEqual(notFound, await app.GetAsync(route, header), $"{route} with {header}");
            }
        }

        foreach (var header in new[] { ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Site", "same-site"), ("Sec-Purpose", "prefetch"), ("Origin", "null"), ("Referer", app.Url.TrimEnd('/') + "0/") })
        {
            Assert.Contains("Run this test?", (await app.GetAsync(Greets, header)).Text, $"{header}");
        }

        Assert.Contains("Greets", (await app.GetAsync("_safetest", ("Host", "localhost"))).Text);
        Assert.IsFalse(await app.HasLoadedTestsAsync());

        // The key by which a report names the row (new Product("tea", 2)). Links that people have kept depend on it.
        var cookie = await app.OpenAsync("Lists&row=e9ed21b7");
        Assert.IsTrue(await app.HasLoadedTestsAsync());
        Assert.Contains(">tea<", (await app.GetAsync("products", cookie)).Text);
        Assert.Contains(">real product 1<", (await app.GetAsync("products")).Text);
        Assert.Contains(">real product 1<", (await app.GetAsync("products", cookie, ("X-Forwarded-For", "127.0.0.1"))).Text);
    }

    [TestMethod]
    public async Task Outside_development_the_routes_do_not_exist()
    {
        using var app = await DeepLinkedApp.StartAsync(("ASPNETCORE_ENVIRONMENT", "Staging"));

        Assert.AreEqual(await app.GetAsync("no/such/page"), await app.GetAsync("_safetest"));
        Assert.AreEqual(await app.GetAsync("no/such/page"), await app.GetAsync(Greets));
        Assert.IsFalse(await app.HasLoadedTestsAsync());
    }

    [TestMethod]
    public async Task An_abandoned_visit_expires_and_its_test_is_unwound()
    {
        using var app = await DeepLinkedApp.StartAsync(("SAFETEST_VISIT_TIMEOUT", "1"));
        var cookie = await app.OpenAsync("Greets&row=1");

        await app.Process.LineAsync("Greets has ended in Server");

        Assert.AreEqual(HttpStatusCode.Gone, (await app.GetAsync("_safetest/visit.js", cookie)).Status);
        Assert.Contains(">real greeting<", (await app.GetAsync("", cookie)).Text);
    }

    [TestMethod]
    public async Task A_test_that_cannot_be_opened_gets_a_page_that_says_why()
    {
        using var app = await DeepLinkedApp.StartAsync();
        await SaysAsync("Uses_the_page_first", "It uses Playwright (Page, Context or Browser) before its first RenderAsync");
        await SaysAsync("Renders_nothing", "without calling RenderAsync");
        await SaysAsync("Fails_for_a_visitor", "<i>No runner is here.</i>");
        await SaysAsync("Gone", "No built test has this name");
        await SaysAsync("Lists&row=0badc0de", "no longer has the row");

        var index = XElement.Load(app.Index);
        var edited = Path.Combine(Repo.NewFolder(), "Edited.cs");
        File.WriteAllText(edited, "");
        index.Add(new XElement("source", edited));
        index.Save(app.Index);
        await SaysAsync("Greets", "The tests are stale: Edited.cs has changed since they were built.");

        index.SetAttributeValue("assembly", edited + ".dll");
        index.Save(app.Index);
        await SaysAsync("Greets", "The test project is not built.");

        File.WriteAllText(app.Index, "<tests");
        await SaysAsync("Greets", "No test project has been built for this app");

        async Task SaysAsync(string test, string reason) => Assert.Contains(reason, (await app.GetAsync(DeepLinkedApp.Link(test))).Text);
    }
}
