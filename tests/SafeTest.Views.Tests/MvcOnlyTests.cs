namespace SafeTest.Views.Tests;

[TestClass]
[TestCategory("OtherStack")]
public class MvcOnlyTests : SafePageTest
{
    [TestMethod]
    public async Task Partials_and_view_components_mount_in_the_layout_of_the_views()
    {
        Assert.AreEqual(404, (await Page.APIRequest.GetAsync("/Events")).Status);

        await RenderPartialAsync("_Reserve", new Book(7, "Kim"));
        await Expect(Page.Locator("#views form")).ToHaveAttributeAsync("action", "/Books/Reserve/7");

        await RenderViewComponentAsync<ShelfViewComponent>(new { count = 1 });
        await Expect(Page.Locator("#views li")).ToHaveTextAsync("Emma");
    }
}
