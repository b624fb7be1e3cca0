namespace Scenarios;

[TestClass]
public class VueReuseTests : OnePageTest
{
    [TestMethod]
    public async Task Each_test_in_a_reused_page_has_new_Pinia_stores()
    {
        foreach (var isNew in new[] { true, false })
        {
            await RunAsync(async test =>
            {
                var view = await test.RenderAsync(new Js.Rename());

                await view.GetByText("Ada").ClickAsync();

                await Expect(view).ToHaveTextAsync("Grace");
                Assert.AreEqual(isNew, await IsInNewDocumentAsync(test));
            });
        }
    }

    [TestMethod]
    public async Task A_test_that_overrides_what_a_guard_called_as_the_page_loaded_gets_a_new_page()
    {
        await RunAsync(MountInNewDocumentAsync);

        await RunAsync(async test =>
        {
            Overrides.Js.IsClerk.Returns(true);
            await MountInNewDocumentAsync(test);
            await SafePageTestBase.Expect(Overrides.Js.IsClerk).ToHaveBeenCalledTimesAsync(1);
        });
    }

    private static async Task MountInNewDocumentAsync(OtherTest test)
    {
        await Expect(await test.RenderAsync(new Js.RouteValue(), new() { Url = "/guarded/3" })).ToHaveTextAsync("Id 3");
        Assert.IsTrue(await IsInNewDocumentAsync(test));
    }
}
