using Annex;

namespace Scenarios;

/// <summary>Each has a new page, in which the assembly is not loaded yet.</summary>
[TestClass]
[ReusePage(false)]
public class LazyAssemblyTests : SafePageTest
{
    [TestMethod]
    [DataRow(7, DisplayName = "where the app loads it")]
    [DataRow(8, DisplayName = "where the app does not")]
    public async Task A_lazy_page_is_mounted_with_its_layout_route_values_and_overrides(int id)
    {
        Overrides.AnnexPage.Owner.Returns("mine");

        await RenderAsync<AnnexPage>(new RenderOptions { Url = $"/annex/{id}" });

        Assert.AreEqual($"Annex {id} mine", await Page.EvaluateAsync<string>("document.querySelector('#annex-layout h1').textContent"));
    }

    [TestMethod]
    public async Task The_app_finds_the_pages_of_an_assembly_that_a_mount_has_loaded()
    {
        var view = await RenderAsync<Card>(p => p.AddChildContent<AnnexLink>());

        await view.GetByText("Enter").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Annex 7 real owner");
    }
}
