namespace Crew.Tests;

[TestClass]
public class BriefingTests : SafePageTest
{
    [TestMethod]
    public async Task Retries_only_the_feed_that_fails()
    {
        var failures = 2;
        var feeds = Overrides.Briefings.ReadFeedAsync.With((original, feed) =>
            feed == "tide" && failures-- > 0 ? throw new HttpRequestException("503") : original(feed));

        var view = await RenderAsync<BriefingCards>();

        await Expect(view.GetByText("High at 16:40")).ToBeVisibleAsync();
        await Expect(feeds).ToHaveBeenCalledTimesAsync(5);
        Assert.AreEqual(3, feeds.Calls.Count(call => call.Feed == "tide"));
    }
}
