using Microsoft.Playwright.MSTest;

namespace Benchmarks;

/// <summary>Baseline A: a host for each test, which is what lets a test have a fake of its own.</summary>
[TestClass]
[DoNotParallelize]
public class NewHost : PageTest
{
    public override Task<BrowserTypeLaunchOptions?> LaunchOptionsAsync() => SameBrowser.OptionsAsync();

    [TimedTest]
    [DynamicData(nameof(Orders.Numbers), typeof(Orders))]
    public async Task Shows_the_next_quote(int number)
    {
        await using var host = QuoteHost.Start();
        host.Quotes.Next = Scenario.Quote(number);
        await host.OpenAsync(Page);
        await Scenario.ClickAndAssertAsync(Page, number);

        // First, so that the host has no open connection to wait for.
        await Context.CloseAsync();
    }
}
