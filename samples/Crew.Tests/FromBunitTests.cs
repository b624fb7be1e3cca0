namespace Crew.Tests;

[TestClass]
public class FromBunitTests : SafePageTest
{
    [TestMethod]
    public async Task An_admin_can_log_out()
    {
        var logout = new Spy();
        var view = await RenderAsync<Header>(p => p.Add(h => h.Admin, true).Add(h => h.OnLogout, logout));

        await view.Locator("button").ClickAsync();

        await Expect(view.Locator(".badge")).ToHaveTextAsync("Admin");
        await Expect(logout).ToHaveBeenCalledTimesAsync(1);
    }
}
