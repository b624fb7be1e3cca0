namespace Scenarios;

[TestClass]
public class MountReuseScenarios : OnePageTest
{
    [TestMethod]
    public async Task A_later_test_mounts_into_the_running_page_and_finds_nothing_of_the_earlier_one()
    {
        await RunAsync(async test =>
        {
            Overrides.Js.CountStock.Returns(3);
            var view = await test.RenderAsync(new Js.Banner { Title = "First", Children = new Js.Stock() });
            await view.GetByText("More").ClickAsync();
            await Expect(view.Locator("output")).ToHaveTextAsync(["1", "3 crates"]);
            Assert.IsTrue(await IsInNewDocumentAsync(test));
        });

        await RunAsync(async test =>
        {
            var logout = new Spy<string>();
            var banner = new Js.Banner { Title = "Second", OnLogout = logout, Children = new Js.Stock(), Footer = new Js.RouteValue() };
            var view = await test.RenderAsync(banner, new() { Url = "/people/8" });
            await view.GetByText("Logout").ClickAsync();
            await Expect(view.Locator("output")).ToHaveTextAsync(["0", "12 crates", "Id 8"]);
            await SafePageTestBase.Expect(logout).ToHaveBeenCalledWithAsync("bye");
            Assert.IsFalse(await IsInNewDocumentAsync(test));
        });

        await RunAsync(async test =>
        {
            var count = Overrides.Js.CountStock.Pending();
            var view = await test.RenderAsync(new Js.Stock());
            await Expect(view).ToHaveTextAsync("Counting");
            count.Resolve(5);
            await Expect(view).ToHaveTextAsync("5 crates");
            Assert.IsFalse(await IsInNewDocumentAsync(test));
        });
    }

    [TestMethod]
    public async Task A_test_that_overrides_a_constant_has_a_page_to_itself()
    {
        await RunAsync(test => ShowsStockAsync(test, "12 crates", isNew: true));

        await RunAsync(test =>
        {
            Overrides.Js.StockUnit.Returns("sacks");
            return ShowsStockAsync(test, "12 sacks", isNew: true);
        });

        await RunAsync(test => ShowsStockAsync(test, "12 crates", isNew: false));
    }

    [TestMethod]
    public async Task Another_document_of_the_front_end_gets_a_page_of_its_own()
    {
        await RunAsync(test => ShowsStockAsync(test, "12 crates", isNew: true));

        foreach (var isNew in new[] { true, false })
        {
            await RunAsync(async test =>
            {
                var view = await test.RenderAsync(new Js.Chip { Label = "Tea" }, new() { Url = "/no-router.html" });
                await Expect(view).ToHaveTextAsync("Tea in plain");
                Assert.AreEqual(isNew, await IsInNewDocumentAsync(test));
            });
        }
    }

    private static async Task ShowsStockAsync(OtherTest test, string text, bool isNew)
    {
        await Expect(await test.RenderAsync(new Js.Stock())).ToHaveTextAsync(text);
        Assert.AreEqual(isNew, await IsInNewDocumentAsync(test));
    }
}
