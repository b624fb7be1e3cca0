namespace Crew.Tests;

[TestClass]
[ReusePage]
public class HeaderTests : SafePageTest
{
    [TestMethod]
    public async Task Shows_its_title_and_no_badge()
    {
        var view = await RenderAsync<Header>(p => p.Add(h => h.Title, "Shop"));

        await Expect(view.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Shop");
        await Expect(view.GetByText("Admin")).ToBeHiddenAsync();
    }

    [TestMethod]
    public async Task Shows_a_badge_when_the_admin_flag_is_on()
    {
        Overrides.Flags.Current.With(original => original() with { IsAdmin = true });

        var view = await RenderAsync<Header>();

        await Expect(view.GetByText("Admin")).ToBeVisibleAsync();
    }

    [TestMethod]
    public async Task Signs_out()
    {
        var logout = new Spy();
        var view = await RenderAsync<Header>(p => p.Add(h => h.OnLogout, logout));

        await view.GetByText("Logout").ClickAsync();

        await Expect(logout).ToHaveBeenCalledTimesAsync(1);
    }
}
