using System.Collections.Concurrent;
using SafeTest.Features.Reporting;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest.Api;

/// <summary>
/// One test, until its runner has given the final result. Each adapter watches the results for three reasons.
/// A runner tells a test's instance nothing if the constructor throws, makes no instance if a shared initializer has thrown,
/// and words a failure before the clean-up.
/// </summary>
internal sealed class WatchedTest
{
    // A runner that repeats a test may give one result for several instances.
    private readonly ConcurrentQueue<SafePageTestBase> instances = new();

    public void Add(SafePageTestBase instance) => instances.Enqueue(instance);

    /// <summary>Ends the test if the runner has not, and makes sure that a failure is in the report.</summary>
    /// <param name="errors">The runner's errors. Empty unless the test has failed.</param>
    /// <param name="describe">Is asked if the test has no instance.</param>
    /// <param name="write">Writes a line to the test's output.</param>
    /// <param name="attempt">Which try the first instance is.</param>
    /// <returns>What the runner is to show, or null if the test has not failed.</returns>
    public async Task<FailureText?> FinishAsync(
        IReadOnlyList<Exception> errors, Func<TestDescription> describe, Action<string> write, int attempt = 1)
    {
        var hasFailed = errors.Count > 0;
        if (hasFailed && instances.IsEmpty)
        {
            TestRun.ReportFailure(describe(), errors, write);
        }

        var text = FailureText.Of(errors, []);
        while (instances.TryDequeue(out var instance))
        {
            var ending = new TestEnding
            {
                HasFailed = hasFailed,
                IsSkipped = !hasFailed,
                Error = hasFailed ? errors[0] : null,
                Attempt = attempt++,
                Write = write,
                IsReworded = true,
            };
            text = await instance.RewordAsync(() => ending, instances.IsEmpty ? errors : []).ConfigureAwait(false);
        }

        return hasFailed ? text : null;
    }
}
