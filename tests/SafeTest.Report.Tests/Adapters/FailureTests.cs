using static SafeTest.Report.Tests.Adapters.ScenarioRuns;

namespace SafeTest.Report.Tests.Adapters;

[TestClass]
public class FailureTests
{
    [TestMethod]
    [EachFramework]
    public async Task A_crash_is_the_first_line_and_is_told_once_with_the_place_where_the_test_was(Framework framework)
    {
        var failure = (await WithBrowser(framework)).Outcome("Crashes").Failure;

        Assert.EndsWith("Unhandled exception in a circuit: InvalidOperationException: The bomb went off.", FirstLine(failure));
        Assert.HasCount(2, failure.Split("The bomb went off."), failure);
        Assert.HasCount(2, failure.Split("Bomb.Explode()"), failure);
        Assert.Contains("Pages.Crashes()", failure);
        Assert.DoesNotContain("Call log", failure);
    }

    [TestMethod]
    [EachFramework]
    public async Task The_first_line_of_a_failure_names_its_cause(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);
        (string Test, string Cause)[] failures =
        [
            ("Throws", "Not a date."),
            ("Expects_in_vain", "Expected the spy to have been called"),
            ("Has_its_assertion_swallowed", "the lambda of Overrides.Texts.Shout"),
            ("Fails_twice", "the lambda of Overrides.Texts.Shout"),
            ("Never_begins", "The shared set-up broke."),
        ];

        foreach (var (test, cause) in failures)
        {
            Assert.Contains(cause, FirstLine(run.Outcome(test).Failure));
        }
    }

    [TestMethod]
    [EachFramework]
    public async Task An_error_that_a_crash_has_not_caused_follows_it(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);

        run.Outcome("Fails_twice").FailsWith("So did the clean-up.");
        Assert.HasCount(2, run.Result("Fails_twice").Errors);
        Assert.Contains("So did the clean-up.", run.Result("Fails_twice").Errors[1].Message);
    }

    [TestMethod]
    [EachFramework]
    public async Task The_message_has_the_hints_after_the_tests_own_error(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);

        Assert.MatchesRegex(@"(?s)wanted.*SafeTest: Overrides.Texts.Shout was set and never called\.", run.Outcome("Fails_with_an_unused_override").Failure);
        run.Outcome("Misses_a_file").FailsWith("prices.csv", "options.App.RunInContentRoot");
        Assert.DoesNotContain("SafeTest: ", run.Outcome("Throws").Failure);
    }

    [TestMethod]
    [EachFramework]
    public async Task The_report_has_the_tests_that_fail_outside_their_method(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);
        (string Test, string Cause)[] failures =
        [
            ("Breaks_in_its_constructor", "The constructor broke."),
            ("Breaks_in_a_field", "The field broke."),
            ("Never_begins", "The shared set-up broke."),
            ("Does_not_begin_either", "The shared set-up broke."),
            ("Breaks_in_its_cleanup", "The clean-up broke."),
            ("Breaks_in_Dispose", "Dispose broke."),
        ];

        foreach (var (test, cause) in failures)
        {
            Assert.Contains(cause, FirstLine(run.Outcome(test).Failure));
            Assert.AreEqual(Status.Failed, run.Result(test).Status, test);
            Assert.Contains(cause, run.Result(test).Errors[0].Message);
        }

        var shown = File.ReadLines(Path.Combine(run.RunFolder, "results.js")).Where(line => line.StartsWith("  addTest(", StringComparison.Ordinal));
        Assert.HasCount(run.Results.Count, shown);
    }

    [TestMethod]
    [EachFramework]
    public async Task A_test_whose_constructor_throws_ends_and_frees_its_worker(Framework framework, Runner runner)
    {
        var run = await On(framework, runner);

        Assert.Contains("the broken constructor's service was disposed", run.Journal());
        run.Outcome("Breaks_in_its_constructor").FailsWith("Overrides.Texts.Shout was set and never called.");
    }

    [TestMethod]
    public async Task MSTest_reports_a_class_cleanup_under_its_own_name_and_no_ignored_test()
    {
        var run = await On(Framework.MSTest, Runner.VSTest);

        Assert.Contains("The shared clean-up broke.", run.Result("CloseShop").Errors[0].Message);
        Assert.DoesNotContain("Is_ignored", run.Results.Select(result => result.Name));
    }

    [TestMethod]
    public async Task An_override_of_a_member_that_the_app_does_not_reference_is_blamed_on_another_app()
    {
        var note = Assert.ContainsSingle((await On(Framework.MSTest, Runner.VSTest)).Result("Overrides_a_stranger").Notes);

        Assert.Contains("The member is in Members, which ServerApp does not reference, so another app", note);
    }

    [TestMethod]
    [EachFramework]
    public async Task A_method_opts_out_of_reuse_by_its_own_overload_even_if_the_constructor_uses_the_page(Framework framework)
    {
        var results = (await WithBrowser(framework)).Results.Where(result => result.Class.EndsWith(".OptOuts", StringComparison.Ordinal)).ToList();

        Assert.HasCount(3, results.Where(result => result.Status == Status.Passed));
        Assert.Contains("shares", Assert.ContainsSingle(result => result.Notes.Any(note => note.Contains("[ReusePage]")), results).Name);
    }

    private static string FirstLine(string text) => text.Trim().Split('\n')[0].TrimEnd();
}
