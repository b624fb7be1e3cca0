namespace SafeTest.Package.Tests.Runs;

[TestClass]
public class AppStartTests
{
    [TestMethod]
    [DataRow("loudly", "The app ServerApp did not start: InvalidOperationException: The database is not configured.")]
    [DataRow("quietly", "its Program returned before a server was listening. The last exception in it was InvalidOperationException: The database is not configured.")]
    public async Task An_app_that_throws_at_start_fails_each_test_with_that_exception(string how, string message)
    {
        var results = await FailingTests.RunAsync("Opens_the_app", new() { ["FailAtStart"] = how });

        Assert.HasCount(2, results);
        results.ForEach(result => result.FailsWith(message, "Program.cs:line"));
    }

    [TestMethod]
    public async Task A_test_that_opens_no_page_starts_neither_app_nor_browser()
    {
        (await FailingTests.RunAsync("Needs_no_browser", new() { ["FailAtStart"] = "loudly", ["SAFETEST_BROWSER_PATH"] = "no-such-browser" })).AllPass(1);
    }

    [TestMethod]
    public async Task The_app_has_its_static_assets_in_another_environment_too()
    {
        (await FailingTests.RunAsync("Opens_the_app", new() { ["ASPNETCORE_ENVIRONMENT"] = "Staging" })).AllPass(2);
    }
}
