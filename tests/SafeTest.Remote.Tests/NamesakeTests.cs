using SafeTest.AspNetCore.Metadata;

namespace SafeTest.Remote.Tests;

[TestClass]
public class NamesakeTests
{
    [TestMethod]
    public Task The_apps_types_cross_as_data_though_their_names_are_like_the_frameworks() => TestOf.SharedAsync(async test =>
    {
        Overrides.Basket.Load.Returns(new(2));
        Overrides.ValueTaskReport.Write.With(original => original() with { Count = 3 });

        Assert.AreEqual("2 3", await test.GetAsync("namesakes"));
    });

    [TestMethod]
    public void An_assembly_is_not_the_frameworks_for_its_name_alone()
    {
        var names = Assemblies.Around(typeof(NamesakeTests).Assembly).Select(assembly => assembly.GetName().Name).ToList();

        Assert.Contains("Microsoft.Playwright", names);
        Assert.DoesNotContain("System.Runtime", names);
        Assert.DoesNotContain("Microsoft.AspNetCore.Components", names);
    }

    [TestMethod]
    public Task A_failed_Playwright_assertion_in_a_lambda_fails_the_test() => TestOf.SharedAsync(async test =>
    {
        var crash = test.ExpectCrash<PlaywrightException>();
        var missing = test.Page.Locator("#missing");
        Overrides.Account.BalanceAsync.With(async _ =>
        {
            await Assertions.Expect(missing).ToBeVisibleAsync(new() { Timeout = 1 });
            return 0;
        });

        await Assert.ThrowsAsync<PlaywrightException>(async () => await new Hosted.Client.Account("Ada").BalanceAsync());

        Assert.Contains("expected to be visible", (await crash.WaitAsync()).Message);
    });
}
