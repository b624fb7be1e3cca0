using SafeTest.Core.Tests;

namespace SafeTest.Browsers.Contexts;

/// <summary>Saves a context's artifacts, and ends a test's use of the context.</summary>
/// <param name="reason">What the calls that the test still awaits in it fail with.</param>
/// <param name="hasFailed">Whether the test has failed.</param>
/// <param name="isReported">Whether there is a report to keep its failure's artifacts for.</param>
internal delegate Task ContextEnd(string reason, bool hasFailed, bool isReported);

/// <summary>The contexts that one test has to end, those that are still opening at that moment included.</summary>
internal sealed class OpenContexts(TestState test)
{
    private readonly List<ContextEnd> ends = [];
    private string? closeReason;
    private Task? closing;

    public async Task AddAsync(Task starting, ContextEnd end)
    {
        string? reason;
        lock (ends)
        {
            reason = closeReason;
            ends.Add(end);
        }

        if (reason is null)
        {
            await starting.ConfigureAwait(false);
            return;
        }

        // The test has crashed or timed out in the meantime.
        await end(reason, hasFailed: true, isReported: false).ConfigureAwait(false);
        if (test.Scope.HasEnded)
        {
            test.Evidence.DeleteRecordings();
        }
    }

    /// <summary>A second call waits for the first.</summary>
    public Task CloseAsync(string reason, bool hasFailed, bool isReported)
    {
        lock (ends)
        {
            closeReason ??= reason;
            closing ??= Task.WhenAll(ends.Select(end => Task.Run(() => end(reason, hasFailed, isReported))));
            return closing;
        }
    }
}
