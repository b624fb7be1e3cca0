using Microsoft.Playwright.MSTest;

namespace Benchmarks;

/// <summary>The click and the assertion alone, on a page that stays as it is.</summary>
[TestClass]
[DoNotParallelize]
public class Floor : BrowserTest
{
    private static IPage? page;

    public override Task<BrowserTypeLaunchOptions?> LaunchOptionsAsync() => SameBrowser.OptionsAsync();

    [TimedTest]
    [DynamicData(nameof(Orders.Numbers), typeof(Orders))]
    public async Task Shows_the_next_quote(int number)
    {
        if (page is null)
        {
            page = await Browser.NewPageAsync();
            await QuoteHost.Shared.OpenAsync(page);
        }

        QuoteHost.Shared.Quotes.Next = Scenario.Quote(number);
        await Scenario.ClickAndAssertAsync(page, number);
    }
}
