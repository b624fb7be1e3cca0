using ViewsApp.Blazor;

namespace SafeTest.Views.Tests;

[TestClass]
public class MudBlazorTests : SafePageTest
{
    [TestMethod]
    [DataRow(true, "Server", DisplayName = "Global interactivity")]
    [DataRow(false, "Static", DisplayName = "Per-page interactivity")]
    public async Task A_mounts_popover_dialog_and_snackbar_use_the_providers_in_the_layout(bool isGlobal, string layoutsRenderer)
    {
        // This picks which app the fixture is. It is no set-up for MudBlazor.
        Overrides.Interactivity.IsGlobal.Returns(isGlobal);

        Overrides.Library.Reserve.Returns(false);
        var view = await RenderAsync<Lending>(p => p.Add(l => l.Reader, "Ada"));

        await view.GetByRole(AriaRole.Combobox).ClickAsync();
        await Page.GetByRole(AriaRole.Option, new() { Name = "Walden" }).ClickAsync();
        await view.GetByText("Lend").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Lend Walden to Ada?");
        await Page.GetByText("Confirm").ClickAsync();

        await Expect(Page.Locator(".mud-snackbar")).ToHaveTextAsync("That book is out");
        await Expect(Page.Locator("header")).ToHaveAttributeAsync("data-renderer", layoutsRenderer);
    }
}
