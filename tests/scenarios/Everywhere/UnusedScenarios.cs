using static SafeTest.SafePageTestBase;

namespace Scenarios;

[TestClass]
public class UnusedScenarios
{
    private static readonly Dictionary<string, string> Strict = new() { ["SAFETEST_STRICT"] = "1" };

    [TestMethod]
    public async Task A_strict_test_fails_for_each_override_and_replacement_that_it_has_not_used()
    {
        var failure = await Assert.ThrowsAsync<SafeTestException>(() => OtherTest.RunAsync(async other =>
        {
            Overrides.Texts.Greeting.Returns("used");
            Overrides.Texts.Shout.Returns("unused");
            other.ReplaceService<IStamp>(new Stamp("unused"));
            await other.RenderAsync<Greeter>();
        }, Strict));

        Assert.StartsWith("Overrides.Texts.Shout was set and never called.", failure.Message);
        Assert.Contains("ReplaceService<IStamp> was set and never used.", failure.Message);
        Assert.Contains("SAFETEST_STRICT", failure.Message);
        Assert.DoesNotContain("Greeting", failure.Message);
    }

    [TestMethod]
    public async Task A_strict_test_passes_with_what_it_has_used_spied_on_or_asserted_on()
    {
        var output = await OtherTest.RunAsync(async other =>
        {
            Overrides.Texts.Greeting.Returns("a default that the test overrides again");
            Overrides.Texts.Greeting.Returns("used");
            Overrides.Catalog.LoadAsync.Spy();
            var shout = Overrides.Texts.Shout.Returns("unused");
            other.ReplaceService<IStamp>(new Stamp("used"));
            await other.RenderAsync<Greeter>();
            await other.BridgeAsync((IStamp stamp) => stamp.Text);
            await Expect(shout).Not.ToHaveBeenCalledAsync();
        }, Strict);

        Assert.Contains("Overrides.Texts.Shout", Assert.ContainsSingle(line => line.Contains("was set and never"), output));
    }
}
