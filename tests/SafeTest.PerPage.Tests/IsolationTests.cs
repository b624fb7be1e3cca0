namespace Scenarios;

[TestClass]
public class IsolationTests : SafePageTest
{
    private const int Rows = 200;

    public static IEnumerable<int> Values => Enumerable.Range(1, Rows);

    [TestMethod]
    [TestCategory("Full")]
    [DynamicData(nameof(Values))]
    public async Task Tests_on_four_workers_each_see_their_own_value_and_calls(int value)
    {
        var mine = $"value {value}";
        var shout = Overrides.Texts.Shout.Returns(mine);
        Overrides.Texts.Greeting.Returns(mine);
        var view = await RenderAsync<Greeter>();

        await view.GetByText("Shout").ClickAsync();

        await Expect(view.Locator("p")).ToHaveTextAsync([mine, mine]);
        Assert.AreEqual(mine, await Page.EvaluateAsync<string>("fetch('/api/relay', { credentials: 'omit' }).then(r => r.text())"));
        Assert.HasCount(1, shout.Calls);
    }
}
