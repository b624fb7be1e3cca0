namespace Benchmarks;

[TestClass]
public abstract class Endurance : QuoteTest
{
    [WeighedTest]
    [DynamicData(nameof(Orders.Numbers), typeof(Orders))]
    public async Task Sees_its_own_overrides_and_no_others(int number)
    {
        // Two tests in three leave the author alone, so they would show an override of a neighbour or a predecessor.
        var author = Authors.Unknown;
        if (number % 3 == 0)
        {
            author = $"Author {number}";
            Overrides.Authors.Current.Returns(author);
        }

        var countCalls = OverrideQuote(number);
        var view = await RenderAsync<SignedQuote>(InMode);
        Assert.AreEqual(author, await view.Locator("cite").TextContentAsync());
        Assert.AreEqual("", await view.Locator("blockquote").TextContentAsync());

        await Scenario.ClickAndAssertAsync(Page, number);
        Assert.AreEqual(1, countCalls());
    }
}

[TestClass]
public class EnduranceDefault : Endurance;

[TestClass]
[ReusePage]
public class EnduranceReuse : Endurance;
