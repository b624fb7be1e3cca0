namespace Benchmarks;

[TestClass]
public abstract class Timed : QuoteTest
{
    [TimedTest]
    [DynamicData(nameof(Orders.Numbers), typeof(Orders))]
    public async Task Shows_the_next_quote(int number)
    {
        OverrideQuote(number);
        await RenderAsync<QuoteCard>(InMode);
        await Scenario.ClickAndAssertAsync(Page, number);
    }
}

[TestClass]
[DoNotParallelize]
public class TimedDefault : Timed;

[TestClass]
[DoNotParallelize]
[ReusePage]
public class TimedReuse : Timed;
