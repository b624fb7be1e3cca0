namespace Crew.Tests;

[TestClass]
public class SnapshotTests : SafePageTest
{
    [TestMethod]
    public async Task Asks_for_one_page_at_a_time()
    {
        var fetch = Overrides.PeopleApi.FetchAsync.Returns([new("Foo", 23)]);
        var view = await RenderAsync<People>();

        await view.GetByText("Next").ClickAsync();

        await MatchCallsAsync(fetch);
    }
}
