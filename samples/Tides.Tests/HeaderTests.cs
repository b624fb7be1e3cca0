namespace Tides.Tests;

/// <summary>The header is mounted under the app's Mantine provider and router, both of which it needs.</summary>
[TestClass]
public class HeaderTests : SafePageTest
{
    [TestMethod]
    public async Task Shows_the_user()
    {
        var view = await RenderAsync(new Js.Header { User = "Grace" });

        await Expect(view.GetByText("Grace")).ToBeVisibleAsync();
        await Expect(view.GetByText("Admin")).ToBeHiddenAsync();
    }

    [TestMethod]
    public async Task Marks_an_admin()
    {
        var view = await RenderAsync(new Js.Header { User = "Grace", Admin = true });

        await Expect(view.GetByText("Admin")).ToBeVisibleAsync();
    }

    [TestMethod]
    public async Task Tells_who_logs_out()
    {
        var logout = new Spy<string>();
        var view = await RenderAsync(new Js.Header { User = "Grace", OnLogout = logout });

        await view.GetByText("Logout").ClickAsync();

        await Expect(logout).ToHaveBeenCalledWithAsync("Grace");
    }
}
