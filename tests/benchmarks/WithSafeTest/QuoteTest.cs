namespace Benchmarks;

[TestClass]
public abstract class QuoteTest : SafePageTest
{
    protected static RenderOptions InMode => new() { Mode = Enum.Parse<MountMode>(Orders.Mode) };

    /// <summary>Overrides the member that the component calls in this mode, and returns a counter of its calls.</summary>
    protected static Func<int> OverrideQuote(int number)
    {
        if (InMode.Mode == MountMode.Server)
        {
            Overrides.QuoteStore.NextAsync.Returns(Scenario.Quote(number));
            return () => Overrides.QuoteStore.NextAsync.Calls.Count;
        }

        Overrides.QuoteClient.NextAsync.Returns(Scenario.Quote(number));
        return () => Overrides.QuoteClient.NextAsync.Calls.Count;
    }
}
