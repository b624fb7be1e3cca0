using Parts.Pages;

namespace Scenarios;

[TestClass]
public class RouteScenarios : SafePageTest
{
    [TestMethod]
    [DataRow("/invoices/7?term=tea", "7|||tea|given")]
    [DataRow("/Invoices/7/2030-02-01/a%20%26%2Fb", "7|32|a &/b||given")]
    [DataRow("/files/a/b", "0||a/b||given")]
    [DataRow("/invoices/seven", "0||||not given")]
    public async Task A_page_gets_the_values_of_the_route_that_its_address_matches(string url, string values)
    {
        var view = await RenderAsync<InvoicePage>(new RenderOptions { Url = url });

        await Expect(view).ToHaveTextAsync(values);
    }

    [TestMethod]
    public async Task A_parameter_of_the_tests_wins_over_a_route_value_also_inside_other_markup()
    {
        var view = await RenderAsync<Card>(p => p.AddChildContent<InvoicePage>(page => page.Add(i => i.Id, 3)), new() { Url = "/invoices/7/2030-01-02" });

        await Expect(view.Locator("output")).ToHaveTextAsync("3|2|||given");
    }

    [TestMethod]
    public async Task The_router_enters_the_mounts_address_once_and_has_the_pages_route()
    {
        var enter = Overrides.Routing.EnterAsync.Spy();

        await RenderAsync<InvoicePage>(new RenderOptions { Url = "/invoices/7" });

        await Expect(Page.Locator("#route")).ToHaveTextAsync("7 InvoicePage of a customer");
        await Expect(enter).ToHaveBeenCalledWithAsync("invoices/7");
        await Expect(enter).ToHaveBeenCalledTimesAsync(1);
    }
}
