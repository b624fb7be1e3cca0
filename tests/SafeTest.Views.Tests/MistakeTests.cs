using ViewsApp.Hosted;

namespace SafeTest.Views.Tests;

[TestClass]
public class MistakeTests : SafePageTest
{
    [TestMethod]
    public async Task A_name_that_is_not_one_view_lists_what_the_app_has()
    {
        await RefusedAsync(RenderPartialAsync("_Covers"), "no partial view named '_Covers'. Pass the name or path of one that it has: /Views/Shared/_Cover.cshtml, ");
        await RefusedAsync(RenderPartialAsync("_Notes"), "Pass the path of one: /Pages/Events/_Notes.cshtml, /Views/Books/_Notes.cshtml.");
        await RefusedAsync(RenderPartialAsync("_Help", new RenderOptions { LayoutName = "_Plane" }), "no layout named '_Plane'. Pass the name or path of one that it has: /Views/Shared/_Plain.cshtml, ");
        await RefusedAsync(RenderPartialAsync("Events/Joined"), "is a Razor page, not a partial view");
    }

    [TestMethod]
    public async Task A_wrong_model_names_both_types()
    {
        await RefusedAsync(RenderPartialAsync("_Cover", "Kim"), "/Views/Shared/_Cover.cshtml has @model Book, and the test gave it a value of type String.");
        await RefusedAsync(RenderPartialAsync("_Cell"), "has @model Int32, and the test gave it null.");
    }

    [TestMethod]
    public async Task Wrong_arguments_show_those_that_the_view_component_takes()
    {
        await RefusedAsync(RenderViewComponentAsync<ShelfViewComponent>(new { amount = 1 }), "has no parameter 'amount'. Pass: new { count = <Int32>, heading = <String> }");
        await RefusedAsync(RenderViewComponentAsync<ShelfViewComponent>(new { count = "1" }), "cannot take a value of type String for 'count'");
        await RefusedAsync(RenderViewComponentAsync<ShelfViewComponent>(1), "cannot take a value of type Int32 as its arguments");
        await RefusedAsync(RenderViewComponentAsync<ShelfViewComponent>(), "needs the argument 'count'");
        await RefusedAsync(RenderViewComponentAsync<Browse>(), "Browse is not a view component of the app, which has ShelfViewComponent.");
    }

    [TestMethod]
    public async Task An_address_that_does_not_reach_the_mount_says_what_happened()
    {
        await RefusedAsync(RenderPartialAsync("_Cell", 1, new() { Url = "/closed" }), "answered /closed with a redirect to /api/motto");
        await RefusedAsync(RenderPartialAsync("_Cell", 1, new() { Url = "/forbidden" }), "answered /forbidden with status 403");
        await RefusedAsync(RenderPartialAsync("_Cell", 1, new() { Url = $"http://localhost:{AppUrl.Port}/" }), "is not in the app");
    }

    [TestMethod]
    public async Task A_time_out_names_the_call_that_holds_a_view_component()
    {
        await RenderViewComponentAsync<ShelfViewComponent>(new { count = 1 });
        Overrides.Library.BooksAsync.Pending();

        await RefusedAsync(RenderViewComponentAsync<ShelfViewComponent>(new { count = 1 }, new() { Timeout = TimeSpan.FromSeconds(3) }), "Pending() is holding Overrides.Library.BooksAsync() while it renders. A view has no loading state");
    }

    [TestMethod]
    public async Task Options_for_the_other_kind_of_mount_are_refused()
    {
        await RefusedAsync(Task.Run(() => RenderPartialAsync("_Cell", 1, new() { Mode = MountMode.Server })), "has no mode Server");
        await RefusedAsync(Task.Run(() => RenderPartialAsync("_Cell", 1, new() { Layout = typeof(HostedLayout) })), "set RenderOptions.LayoutName");
        await RefusedAsync(Task.Run(() => RenderAsync("/", new() { LayoutName = "_Plain" })), "are for RenderPartialAsync");
    }

    private static async Task RefusedAsync(Task render, string reason)
    {
        var error = await Assert.ThrowsExactlyAsync<SafeTestException>(() => render);

        Assert.Contains(reason, error.Message);
    }
}
