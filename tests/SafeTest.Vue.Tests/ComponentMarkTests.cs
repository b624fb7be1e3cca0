namespace Scenarios;

[TestClass]
public class ComponentMarkTests : SafePageTest
{
    [TestMethod]
    public async Task A_function_in_a_vue_file_is_overridden()
    {
        var title = Overrides.Js.HarbourPage.TitleOf.With((original, isCaptain) => "Able " + original(isCaptain));

        var app = await RenderAsync("/harbour");

        await Expect(app.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Able Sailor Ada pays in EUR");
        await Expect(title).ToHaveBeenCalledWithAsync(false);
    }
}
