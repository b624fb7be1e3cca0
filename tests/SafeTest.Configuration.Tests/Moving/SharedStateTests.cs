namespace SafeTest.Configuration.Tests;

/// <summary>What Playwright keeps for the whole process. The run settings make <c>data-qa</c> the attribute of test ids.</summary>
[TestClass]
public class SharedStateTests : SafePageTest
{
    private const string Html = "<p><b data-qa='id'>run</b><b data-own='id'>own</b></p><i data-more='id'>more</i>";

    [TestMethod]
    public async Task A_test_id_attribute_holds_for_its_test_and_not_for_one_beside_or_after_it()
    {
        await Page.SetContentAsync(Html);
        var own = Page;

        await InnerTest.RunAsync([], async other =>
        {
            other.Playwright.Selectors.SetTestIdAttribute("data-own");
            await other.Page.SetContentAsync(Html);
            await other.Page.GetByTestId("id").DragToAsync(other.Page.GetByTestId("id"));
            Assert.AreEqual("own", await other.Page.GetByTestId("id").TextContentAsync());
            await InnerTest.RunAsync([], async _ => Assert.AreEqual("run", await own.GetByTestId("id").TextContentAsync()));
        });

        Assert.AreEqual("run", await Page.GetByTestId("id").TextContentAsync());
    }

    [TestMethod]
    public async Task A_tests_own_attribute_reaches_nested_selectors_masks_and_lists_of_names()
    {
        Playwright.Selectors.SetTestIdAttribute("data-own,data-more");
        await Page.SetContentAsync(Html);

        await Expect(Page.GetByTestId("id")).ToHaveTextAsync(["own", "more"]);
        await Expect(Page.Locator("b").And(Page.GetByTestId("id"))).ToHaveTextAsync("own");
        CollectionAssert.AreEqual(
            await Page.ScreenshotAsync(new() { Mask = [Page.Locator("[data-own], [data-more]")] }),
            await Page.ScreenshotAsync(new() { Mask = [Page.GetByTestId("id")] }));
    }

    [TestMethod]
    public Task A_change_to_a_device_stays_with_its_test()
    {
        Playwright.Devices["iPhone 13"].ViewportSize.Width = 1;

        Assert.AreEqual(1, Playwright.Devices["iphone 13"].ViewportSize.Width);
        return InnerTest.RunAsync([], other => Task.Run(() => Assert.AreEqual(390, other.Playwright.Devices["iPhone 13"].ViewportSize.Width)));
    }
}
