using Microsoft.Playwright.MSTest;

namespace Benchmarks;

/// <summary>Baseline B: one host and one fake for all tests, which therefore cannot run in parallel.</summary>
[TestClass]
[DoNotParallelize]
public class SharedHost : PageTest
{
    public override Task<BrowserTypeLaunchOptions?> LaunchOptionsAsync() => SameBrowser.OptionsAsync();

    [TimedTest]
    [DynamicData(nameof(Orders.Numbers), typeof(Orders))]
    public async Task Shows_the_next_quote(int number)
    {
        QuoteHost.Shared.Quotes.Next = Scenario.Quote(number);
        await QuoteHost.Shared.OpenAsync(Page);
        await Scenario.ClickAndAssertAsync(Page, number);
    }
}
