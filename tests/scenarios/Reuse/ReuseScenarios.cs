namespace Scenarios;

/// <summary>Each of these checks many things, since a WebAssembly page takes seconds to start.</summary>
[TestClass]
[TestCategory("Reuse")]
public class ReuseScenarios : OnePageTest
{
    [TestMethod]
    public async Task The_next_test_has_the_same_document_and_nothing_else_of_the_last()
    {
        var (disposed, requests) = (new Spy<string>(), new Spy<string>());
        var output = await RunAsync(async test =>
        {
            Overrides.Texts.Greeting.Returns("first");
            var view = await test.RenderAsync<Card>(p => p.AddChildContent<Farewell>(child => child.Add(f => f.OnDispose, disposed)).AddChildContent<Greeter>());
            Assert.IsTrue(await IsInNewDocumentAsync(test));
            await view.GetByText("Shout").ClickAsync();
            await Expect(view.Locator("#later")).ToHaveTextAsync("HEY");
            await test.Page.RouteAsync("**/app.css?page", route => route.FulfillAsync(new() { Status = 418 }));
            await test.Context.RouteAsync("**/app.css?context", route => route.FulfillAsync(new() { Status = 418 }));
            await test.Context.AddCookiesAsync([new() { Name = "secret", Value = "1", HttpOnly = true, Url = test.AppUrl.ToString() }]);
            await test.Page.SetViewportSizeAsync(400, 300);
            await test.Page.LocalStorage.SetItemAsync("draft", "1");
            await test.Page.EvaluateAsync("sessionStorage.step = 2; document.body.className = 'dark'; console.log('first'); void setTimeout(() => window.ranEarly = true, 900)");
            await test.Page.GetByText("Home").HoverAsync();
            test.Page.Request += (_, request) => requests.Invoke(request.Url);
            test.Page.SetDefaultTimeout(1);
        });
        Assert.IsEmpty(output);
        Assert.AreEqual("first", disposed.Calls.Single());

        await RunAsync(async test =>
        {
            var view = await test.RenderAsync<Card>(p => p.AddChildContent<Greeter>());

            Assert.IsFalse(await IsInNewDocumentAsync(test));
            await Expect(view.Locator("#greeting, #later")).ToHaveTextAsync(["real greeting", ""]);
            Assert.AreEqual("false 0 1280  true", await test.Page.EvaluateAsync<string>("['draft' in localStorage, sessionStorage.length, innerWidth, document.body.className, ranEarly].join(' ')"));
            Assert.AreEqual("200,200", await test.Page.EvaluateAsync<string>("Promise.all(['page', 'context'].map(async each => (await fetch('app.css?' + each)).status)).then(String)"));
            Assert.DoesNotContain("secret", (await test.Context.CookiesAsync()).Select(cookie => cookie.Name));
            Assert.IsEmpty(await test.Page.ConsoleMessagesAsync());
            Assert.IsEmpty(requests.Calls);
            await test.Page.ScreenshotAsync();
            await Expect(test.Page.Locator("body :hover")).ToHaveCountAsync(0);
            await test.Page.Keyboard.PressAsync("Tab");
            await Expect(test.Page.GetByText("Home")).ToBeFocusedAsync();
            await view.GetByText("Read").ClickAsync();
        });
    }

    [TestMethod]
    public async Task Late_work_stays_with_its_own_test_and_a_scoped_service_survives()
    {
        var topic = Guid.NewGuid().ToString();
        var (resume, lateClick) = (new TaskCompletionSource(), Task.CompletedTask);
        await RunAsync(async test =>
        {
            Overrides.Texts.Greeting.Returns("first");
            Overrides.Catalog.LoadAsync.Pending();
            var view = await test.RenderAsync<Card>(p => p.AddChildContent<Straggler>(child => child.Add(s => s.Topic, topic)).AddChildContent<Products>());
            await test.BridgeAsync((Cart cart) => cart.Add("tea"));
            await view.GetByText("Wait").ClickAsync();
            await Expect(view.GetByText("waiting")).ToBeVisibleAsync();
            lateClick = resume.Task.ContinueWith(_ => view.GetByText("Release").ClickAsync(), TaskScheduler.Default).Unwrap();
        });

        await RunAsync(async test =>
        {
            var greeting = Overrides.Texts.Greeting.Returns("second");

            // A second mount replaces the first, even with no call of Playwright in between.
            await test.RenderAsync<Stepper>();
            var view = await test.RenderAsync<Straggler>(p => p.Add(s => s.Topic, topic));
            resume.SetResult();
            Assert.AreEqual("The test has ended.", (await Assert.ThrowsAsync<PlaywrightException>(() => lateClick)).Message);

            await view.GetByText("Release").ClickAsync();

            await Expect(view.Locator("p")).ToHaveTextAsync("real greeting, real greeting, real greeting, then second");
            Assert.HasCount(1, greeting.Calls);
            Assert.AreEqual(1, await test.BridgeAsync((Cart cart) => cart.CountAsync()));
        });
    }

    [TestMethod]
    public async Task Each_test_starts_at_its_own_address_in_its_own_layout()
    {
        await RunAsync(async test =>
        {
            await (await test.RenderAsync<Where>(new RenderOptions { Url = "/?term=first" })).GetByText("Leave").ClickAsync();
            await Expect(test.Page.Locator("h1")).ToHaveTextAsync("Products");
        });

        await RunAsync(async test =>
        {
            var view = await test.RenderAsync<Where>(new RenderOptions { Layout = typeof(OtherLayout) });

            Assert.AreEqual(test.AppUrl.ToString(), test.Page.Url);
            await Expect(view.Locator("#address, #term")).ToHaveTextAsync(["/", ""]);
            await Expect(test.Page.Locator("main")).ToHaveIdAsync("other-layout");
        });
    }
}
