using Bunit;
using Microsoft.Extensions.DependencyInjection;

namespace Benchmarks;

/// <summary>bUnit, which shows the price of a real browser.</summary>
[TestClass]
[DoNotParallelize]
public class NoBrowser : BunitContext
{
    [TimedTest]
    [DynamicData(nameof(Orders.Numbers), typeof(Orders))]
    public async Task Shows_the_next_quote(int number)
    {
        Services.AddSingleton<IQuotes>(new FakeQuotes { Next = Scenario.Quote(number) });
        var card = Render<QuoteCard>();
        await card.Find("button").ClickAsync(new());
        Assert.AreEqual(Scenario.Quote(number), card.Find("blockquote").TextContent);
    }
}
