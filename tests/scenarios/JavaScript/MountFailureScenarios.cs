using SafeTest.JavaScript;

namespace Scenarios;

[TestClass]
public class MountFailureScenarios : SafePageTest
{
    [TestMethod]
    [DataRow("/")]
    [DataRow("/no-router.html")]
    public async Task A_component_that_throws_as_it_renders_is_a_crash(string url)
    {
        var crash = ExpectCrash<JsException>();

        await RenderAsync(new Js.Brittle { AtOnce = true }, new() { Url = url });

        Assert.Contains("Cracked", (await crash.WaitAsync()).Message);
    }

    [TestMethod]
    public async Task An_event_handler_that_throws_is_a_crash()
    {
        var crash = ExpectCrash<JsException>();
        var view = await RenderAsync(new Js.Brittle());

        await view.GetByText("Crack").ClickAsync();

        Assert.Contains("Cracked", (await crash.WaitAsync()).Message);
    }

    [TestMethod]
    public async Task An_error_that_a_boundary_handles_is_no_crash()
    {
        var view = await RenderAsync(new Js.Fence { Children = new Js.Brittle { AtOnce = true } });

        await Expect(view).ToHaveTextAsync("Fenced in");
    }

    [TestMethod]
    public async Task An_option_of_another_kind_of_mount_is_refused()
    {
        var error = await FailAsync(new() { Layout = typeof(NoLayout) });

        Assert.StartsWith("RenderOptions.Layout does not apply to a JavaScript component", error);
    }

    [TestMethod]
    public async Task A_page_that_is_not_the_front_ends_is_refused()
    {
        await Page.RouteAsync("**/other", route => route.FulfillAsync(new() { ContentType = "text/plain", Body = "Other" }));

        var error = await FailAsync(new() { Url = "/other" });

        Assert.StartsWith("The page at /other is not the front end's", error);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task An_app_that_never_renders_is_named_as_the_cause()
    {
        await Page.RouteAsync("**/late.txt", _ => { });

        var error = await FailAsync(new() { Url = "/late.html", Timeout = TimeSpan.FromSeconds(5) });

        Assert.Contains("The app has not rendered.", error);
    }

    private async Task<string> FailAsync(RenderOptions options)
    {
        var error = await Assert.ThrowsExactlyAsync<SafeTestException>(() => RenderAsync(new Js.Chip { Label = "Tea" }, options));
        return error.Message;
    }
}
