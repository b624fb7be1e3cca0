namespace SafeTest.Package.Tests.Runs;

[TestClass]
public class FailureMessageTests
{
    // Side by side, since each spends most of its time waiting for a time-out.
    private static readonly Lazy<Dictionary<Runner, Task<List<TestOutcome>>>> Runs =
        new(() => Enum.GetValues<Runner>().ToDictionary(runner => runner, runner => FailingTests.RunAsync("Mistakes", [], runner)));

    [TestMethod]
    [DataRow("Crash_in_a_click", "Unhandled exception in a circuit: InvalidOperationException: The bomb went off.", "Bomb.razor:line")]
    [DataRow("Crash_in_the_first_render", "Unhandled exception in a circuit", "Bomb.OnInitialized")]
    [DataRow("Crash_in_a_request", "Unhandled exception in the request GET /api/boom", "Program.cs:line")]
    [DataRow("Crash_that_the_test_does_not_notice", "Unhandled exception in the request GET /handled/boom", "The endpoint broke.")]
    [DataRow("Crash_during_a_call_assertion", "The bomb went off.", "Bomb.ExplodeLater")]
    [DataRow("Crash_of_another_type_than_expected", "InvalidOperationException", "The endpoint broke.")]
    [DataRow("Expected_crash_that_does_not_happen", "expects a crash with InvalidOperationException, and none happened", "remove ExpectCrash")]
    [DataRow("Assertion_in_a_lambda_that_the_app_catches", "in the lambda of Overrides.Catalog.LoadAsync", "Expected:<99>. Actual:<1>")]
    [DataRow("Assertion_in_an_async_lambda_that_the_app_catches", "in the lambda of Overrides.Catalog.LoadAsync", "Assert.IsEmpty")]
    [DataRow("Call_with_other_arguments", "Expected Overrides.Texts.Shout to have been called with (\"ho\")", "1. (\"hey\")")]
    [DataRow("Assertion_on_a_point_that_was_never_armed", "Overrides.Texts.Shout has not been recording calls", "Spy()")]
    [DataRow("Mount_whose_script_is_blocked", "did not load, so / cannot become interactive", "content security policy")]
    [DataRow("Override_in_a_class_initializer", "Overrides.Texts.Greeting was used where no test is running", "Use it in a test")]
    [DataRow("Cleanup_that_throws", "The clean-up broke", "saw the override")]
    public async Task A_test_that_should_fail_says_why_on_both_runners(string test, string cause, string detail)
    {
        foreach (var runner in Runs.Value.Keys)
        {
            (await ResultAsync(runner, test)).FailsWith(cause, detail);
        }
    }

    [TestMethod]
    [DataRow(Runner.VSTest)]
    [DataRow(Runner.TestingPlatform)]
    public async Task An_override_that_was_never_called_is_named_in_the_output(Runner runner)
    {
        var result = await ResultAsync(runner, "Passes_with_an_unused_override");

        Assert.IsTrue(result.Passed, result.Failure);
        Assert.Contains("Overrides.Texts.Shout was set and never called.", result.Output);
        Assert.DoesNotContain("Overrides.Texts.Greeting", result.Output);
    }

    [TestMethod]
    public async Task A_pause_in_a_headless_run_leaves_a_note()
    {
        Assert.Contains("PauseAsync() did not pause", (await ResultAsync(Runner.VSTest, "Passes_with_an_unused_override")).Output);
    }

    [TestMethod]
    public async Task The_note_on_an_unused_override_tells_of_calls_outside_any_test()
    {
        var result = await ResultAsync(Runner.VSTest, "Passes_with_an_override_that_only_a_hosted_service_would_use");

        Assert.Contains("such as a hosted service", result.Output);
        Assert.Contains("Mark the test [OwnsApp]", result.Output);
    }

    [TestMethod]
    public async Task A_test_ends_even_if_its_own_cleanup_throws()
    {
        Assert.Contains("Overrides.Texts.Shout was set and never called.", (await ResultAsync(Runner.VSTest, "Cleanup_that_throws")).Output);
    }

    private static async Task<TestOutcome> ResultAsync(Runner runner, string test) => (await Runs.Value[runner]).Single(result => result.Name == test);
}
