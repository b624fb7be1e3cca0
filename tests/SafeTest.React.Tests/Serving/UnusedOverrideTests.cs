namespace SafeTest.React.Tests.Serving;

[TestClass]
public class UnusedOverrideTests
{
    [TestMethod]
    [DataRow(null, "No page of the test loaded the front end's test build")]
    [DataRow("/about", "The app answered /about itself")]
    [DataRow("/people/7", "Unless the test never got that far, the page may be using a value that it has kept")]
    public async Task The_note_says_whether_the_test_build_was_loaded(string url, string reason)
    {
        var output = await InnerTest.RunAsync([], test =>
        {
            Overrides.Js.Greeting.Returns("Ahoy");
            return url is null ? Task.CompletedTask : test.RenderAsync(url);
        });

        Assert.Contains($"Overrides.Js.Greeting was set and never called. {reason}", output);
    }

    [TestMethod]
    public async Task A_strict_run_fails_the_test()
    {
        var failure = await Assert.ThrowsAsync<SafeTestException>(() => InnerTest.RunAsync(new() { ["SAFETEST_STRICT"] = "1" }, test =>
        {
            Overrides.Js.Greeting.Returns("Ahoy");
            return test.RenderAsync("/people/7");
        }));

        Assert.StartsWith("Overrides.Js.Greeting was set and never called.", failure.Message);
    }
}
