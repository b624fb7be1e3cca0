using System.Collections.Concurrent;

namespace SafeTest.Package.Tests.Setup;

[TestClass]
public class HookOrderTests
{
    private readonly ConcurrentQueue<string> events = new();

    private string Events => string.Join(", ", events);

    [TestMethod]
    public async Task A_librarys_hooks_wrap_those_that_the_project_adds_after_them()
    {
        var tests = new EmittedTests().WithSetup(options =>
        {
            foreach (var owner in new[] { "library", "project" })
            {
                options.BeforeAll(() => Note($"{owner} starts"));
                options.AfterTest(_ => Note($"{owner} cleans"));
                options.AfterAll(() => Note($"{owner} stops"));
            }
        });

        await tests.RunTestAsync();
        await Task.WhenAll(tests.EndAsync(), tests.EndAsync());

        Assert.AreEqual("library starts, project starts, project cleans, library cleans, project stops, library stops", Events);
    }

    [TestMethod]
    public async Task A_failing_BeforeAll_runs_once_fails_every_test_and_leaves_AfterAll_to_clean_up()
    {
        var tests = new EmittedTests().WithSetup(options =>
        {
            options.BeforeAll(async () => options.AfterAll(() => Note("stops")));
            options.BeforeAll(BreakAsync);
            options.BeforeAll(() => Note("goes on"));
            options.AfterTest(_ => Note("cleans"));
        });

        foreach (var error in await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Assert.ThrowsAsync<SafeTestException>(tests.RunTestAsync))))
        {
            Assert.AreEqual("The BeforeAll hook failed: IOException: No database.", error.Message);
            Assert.Contains(nameof(BreakAsync), error.InnerException.StackTrace);
        }

        await tests.EndAsync();
        Assert.AreEqual("breaks, stops", Events);
    }

    [TestMethod]
    public async Task Every_clean_up_hook_runs_and_each_failure_is_told()
    {
        var tests = new EmittedTests().WithSetup(options =>
        {
            options.AfterTest(_ => BreakAsync());
            options.AfterTest(_ => throw new TimeoutException("No mail server."));
        });

        var error = await Assert.ThrowsAsync<SafeTestException>(tests.RunTestAsync);

        Assert.Contains("No mail server.", error.Message);
        Assert.Contains(nameof(BreakAsync), error.Message);
    }

    [TestMethod]
    public async Task With_no_test_run_there_is_nothing_to_end()
    {
        await new EmittedTests().WithSetup(options => options.AfterAll(() => Note("stops"))).EndAsync();
        Assert.AreEqual("", Events);
    }

    [TestMethod]
    public Task Two_set_up_classes_are_an_error_that_names_both() =>
        FailsAsync(new EmittedTests().WithSetup(_ => { }, "One").WithSetup(_ => { }, "Other"), "this one has 2: One, Other.");

    [TestMethod]
    public Task A_set_up_class_needs_a_constructor_without_parameters() =>
        FailsAsync(new EmittedTests().WithSetup(_ => { }, "Needy", typeof(string)), "SafeTest cannot create Needy. Give it a constructor without parameters");

    [TestMethod]
    public Task What_Configure_throws_fails_the_test() =>
        FailsAsync(new EmittedTests().WithSetup(_ => throw new IOException("No settings file.")), "The set-up class Setup failed: IOException: No settings file.");

    private static async Task FailsAsync(EmittedTests tests, string message)
    {
        Assert.Contains(message, (await Assert.ThrowsAsync<SafeTestException>(tests.RunTestAsync)).Message);
        await tests.EndAsync();
    }

    private async Task Note(string text) => events.Enqueue(text);

    private async Task BreakAsync()
    {
        await Note("breaks");
        throw new IOException("No database.");
    }
}
