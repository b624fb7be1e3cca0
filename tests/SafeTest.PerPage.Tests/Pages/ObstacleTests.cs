namespace Scenarios;

/// <summary>Pages that cannot become interactive. None of these messages is that of a time-out.</summary>
[TestClass]
public class ObstacleTests : SafePageTest
{
    private const string Script = "**/_framework/blazor.web*";

    [TestMethod]
    public async Task A_Blazor_script_that_does_not_run_is_named_with_what_became_of_it()
    {
        await Page.RouteAsync(Script, route => route.FulfillAsync(new() { Status = 404 }));
        await FailsWithAsync(@"^The Blazor script http\S+/_framework/blazor\.web\S+ was answered with status 404, so / cannot", RenderAsync<Stepper>());
        await FailsWithAsync("^The Blazor script .* status 404, so /products cannot", RenderAsync("/products"));
        await Expect((await RenderAsync("/order")).GetByLabel("Wish")).ToBeVisibleAsync();

        await Page.RouteAsync(Script, route => route.FulfillAsync(new() { ContentType = "text/html", Body = "<h1>Sign in</h1>" }));
        await FailsWithAsync("^The Blazor script .* did not run", RenderAsync<Stepper>());

        await Page.RouteAsync(Script, route => route.AbortAsync());
        await FailsWithAsync("^The Blazor script .* did not load", RenderAsync<Stepper>());
    }

    [TestMethod]
    public async Task A_document_without_Blazor_or_without_its_script_says_so()
    {
        await ServeAsync("**/plain", "<h1>Plain</h1>");
        await ServeAsync("**/bare", """<!--Blazor:{"type":"server"}-->""");
        await ServeAsync("**/bodiless", """<script src="/_framework/blazor.web.js"></script>""");

        await FailsWithAsync("^The page at /plain has no Blazor in it.*Set RenderOptions.Url", RenderAsync<Stepper>(new RenderOptions { Url = "/plain" }));
        await FailsWithAsync("^/bare has interactive components but does not load the Blazor script", RenderAsync("/bare"));
        await FailsWithAsync("^The page at /bodiless has no interactive component.*@Body", RenderAsync<Stepper>(new RenderOptions { Url = "/bodiless" }));
    }

    [TestMethod]
    public async Task A_Blazor_script_that_another_script_loads_later_is_waited_for()
    {
        await Page.RouteAsync("**/products", async route =>
        {
            var html = await (await route.FetchAsync()).TextAsync();
            var loader = "<script>onload = () => setTimeout(() => document.body.append(Object.assign(document.createElement('script'), "
                + "{ src: '_framework/blazor.web.js', onload: () => document.dispatchEvent(new Event('DOMContentLoaded')) })), 200)</script><script data-";
            await route.FulfillAsync(new() { ContentType = "text/html", Body = html.Replace("<script ", loader) });
        });

        await RenderAsync("/products");

        await Expect(Page.Locator("[aria-disabled]")).ToHaveCountAsync(0);
    }

    [TestMethod]
    public async Task A_circuit_that_cannot_connect_is_named_with_Blazors_error()
    {
        await Page.RouteAsync("**/_blazor/negotiate*", route => route.FulfillAsync(new() { Status = 404 }));

        await FailsWithAsync("^Blazor could not start.*Failed to complete negotiation.*404.*maps /_blazor", RenderAsync<Stepper>());
    }

    [TestMethod]
    public async Task A_redirect_to_a_sign_in_form_is_named()
    {
        await Page.RouteAsync("**/private", route => route.FulfillAsync(new() { Status = 302, Headers = [new("Location", "/api/motto")] }));

        await FailsWithAsync(@"^The app went to \S+/api/motto and not to the mount", RenderAsync<Stepper>(new RenderOptions { Url = "/private" }));
    }

    [TestMethod]
    public Task With_JavaScript_off_the_servers_HTML_is_the_page() => OtherTest.RunAsync(
        async test =>
        {
            Overrides.Texts.Greeting.Returns("no scripts");

            var order = await test.RenderAsync("/order");
            await order.GetByLabel("Wish").FillAsync("tea");
            await order.GetByText("Send").ClickAsync();
            await Expect(order.Locator("output")).ToContainTextAsync("TEA");

            await Expect((await test.RenderAsync("/")).Locator("#greeting")).ToHaveTextAsync("no scripts");
            await Expect((await test.RenderAsync<Greeter>()).Locator("#greeting")).ToHaveTextAsync("no scripts");
            await FailsWithAsync("^JavaScript is off.*MountMode.Static", test.RenderAsync<Greeter>(new RenderOptions { Mode = MountMode.Server }));
        },
        new() { ["SAFETEST_REUSE_PAGE"] = "1" },
        new() { JavaScriptEnabled = false });

    private static async Task FailsWithAsync(string pattern, Task render) =>
        Assert.MatchesRegex(pattern, (await Assert.ThrowsAsync<SafeTestException>(() => render)).Message);

    private Task ServeAsync(string url, string html) => Page.RouteAsync(url, route => route.FulfillAsync(new() { ContentType = "text/html", Body = html }));
}
