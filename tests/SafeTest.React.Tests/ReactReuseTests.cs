namespace Scenarios;

[TestClass]
public class ReactReuseTests : OnePageTest
{
    [TestMethod]
    public async Task A_routes_loader_runs_once_for_each_test_in_a_reused_page()
    {
        foreach (var count in new[] { 1, 2 })
        {
            await RunAsync(async test =>
            {
                Overrides.Js.CountStock.Returns(count);

                var view = await test.RenderAsync(new Js.StockPage(), new() { Url = "/stock" });

                await Expect(view).ToHaveTextAsync($"{count} in stock");
                await SafePageTestBase.Expect(Overrides.Js.CountStock).ToHaveBeenCalledTimesAsync(1);
                Assert.AreEqual(count == 1, await IsInNewDocumentAsync(test));
            });
        }
    }
}
