using Microsoft.Playwright.MSTest;

namespace SafeTest.Configuration.Tests.OnPlaywright;

/// <summary>Uses all that Playwright's base class offers. The project file makes the copy that runs on ours.</summary>
[TestClass]
public class CheckoutTests : PageTest
{
    private static readonly List<Till> Tills = [];

    public override TestContext TestContext { get; set; }

    public override async Task<BrowserTypeLaunchOptions> LaunchOptionsAsync()
    {
        await Task.Yield();
        return new() { ExecutablePath = RunServer.BrowserPath, Args = ["--user-agent=Checkout"] };
    }

    public override Task<(string, BrowserTypeConnectOptions)?> ConnectOptionsAsync() => base.ConnectOptionsAsync();

    public override BrowserNewContextOptions ContextOptions() => new(base.ContextOptions()) { Locale = "pt-PT" };

    [TestInitialize]
    public Task OpenAsync() => Page.SetContentAsync("<title>Checkout</title><b data-qa='total'>7</b>");

    [TestCleanup]
    public void Close() => Assert.IsTrue(TestOK());

    [TestMethod]
    public async Task Has_the_options_of_the_class_and_of_the_run_settings()
    {
        var seen = await Page.EvaluateAsync<string>("[navigator.userAgent.split(' ')[0], navigator.language, Intl.DateTimeFormat().resolvedOptions().timeZone, innerWidth].join()");

        Assert.AreEqual("Checkout,pt-PT,Europe/Lisbon,900", seen);
        await Expect(Page.GetByTestId("total")).ToHaveTextAsync("7");
    }

    [TestMethod]
    public async Task Has_the_browser_its_contexts_and_messages_for_assertions()
    {
        var second = await NewContextAsync(null);
        var error = await Assert.ThrowsAsync<PlaywrightException>(() => Expect(Page, "The title is wrong").ToHaveTitleAsync("Cart", new() { Timeout = 1 }));

        Assert.AreEqual(("chromium", "chromium"), (BrowserName, BrowserType.Name));
        Assert.AreSame(Playwright.Chromium, BrowserType);
        CollectionAssert.IsSubsetOf(new[] { Context, second }, Browser.Contexts.ToList());
        Assert.Contains("The title is wrong", error.Message);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(1)]
    public async Task A_workers_service_is_reset_and_used_again(int earlierUses)
    {
        var till = await RegisterService("till", () => Task.FromResult(new Till()));
        Tills.Add(till);

        Assert.IsGreaterThan(0, WorkerIndex);
        Assert.AreEqual((1, earlierUses), (Tills.Distinct().Count(), till.Resets));
    }

    private sealed class Till : IWorkerService
    {
        public int Resets { get; private set; }

        Task IWorkerService.ResetAsync() => Task.FromResult(Resets++);

        public Task DisposeAsync() => Task.CompletedTask;
    }
}
