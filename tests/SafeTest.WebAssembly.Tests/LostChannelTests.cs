namespace Scenarios;

[TestClass]
[TestCategory("Reuse")]
public class LostChannelTests : OnePageTest
{
    [TestMethod]
    public async Task A_reused_page_that_cannot_reach_its_test_says_so_in_place_of_a_time_out()
    {
        List<string> output = null;
        await RunAsync(test => test.RenderAsync<Stepper>());

        var failure = await Assert.ThrowsAsync<SafeTestException>(() => RunAsync(async test =>
        {
            output = test.Output;
            await test.Page.RouteAsync("**/_safetest/channel*", route => route.FulfillAsync(new() { Status = 502 }));
            await test.RenderAsync<Stepper>();
        }));

        Assert.Contains("The reused page cannot show the mount, since it cannot reach its test", failure.Message);
        Assert.MatchesRegex("A page lost its link to the test.*answered with status 502", string.Concat(output));
    }
}
