using System.Diagnostics;
using SafeTest.Core.Calls;
using SafeTest.Core.Crashes;
using SafeTest.Features.Snapshots.Baselines;

namespace SafeTest.Features.Snapshots.CallText;

/// <summary>One call of <c>MatchCallsAsync</c>.</summary>
[StackTraceHidden]
internal sealed class CallsMatch(CallLog log, Baseline baseline, CrashWatch crashes)
{
    public Deadline Deadline { get; init; } = new(CallExpectation.DefaultTimeout);

    public async Task RunAsync()
    {
        var (expected, problem) = baseline.Read(CallsFile.Parse);
        var actual = await (expected is null || baseline.IsUpdating ? SettleAsync() : WaitForAsync(expected)).ConfigureAwait(false);
        if (expected?.Matches(actual) == true)
        {
            return;
        }

        if (!baseline.IsUpdating)
        {
            throw expected is null ? baseline.Unusable(problem, actual.Bytes) : baseline.Mismatch(
                $"The calls of {log.Name} {(expected.StartsWith(actual) ? $"did not reach their baseline within {Deadline}" : "differ from their baseline")}. {CallsDifference.Of(expected, actual)}");
        }

        baseline.Write(actual.Bytes);
    }

    // Calls are never taken back, so only a list that is the start of the expected one is worth waiting on.
    private async Task<CallsFile> WaitForAsync(CallsFile expected)
    {
        while (true)
        {
            var isLastLook = Deadline.IsOver;
            var (calls, next) = log.Read();
            var actual = CallsFile.Of(log.Name, calls);
            var isFinal = isLastLook || expected.Matches(actual) || !expected.StartsWith(actual);
            await ArrivesAsync(next, isFinal ? TimeSpan.Zero : Deadline.Left).ConfigureAwait(false);
            if (isFinal)
            {
                return actual;
            }
        }
    }

    private async Task<CallsFile> SettleAsync()
    {
        while (true)
        {
            var isLastLook = Deadline.IsOver;
            var (calls, next) = log.Read();
            if (!await ArrivesAsync(next, Deadline.Quiet).ConfigureAwait(false))
            {
                return CallsFile.Of(log.Name, calls);
            }

            if (isLastLook)
            {
                throw baseline.Failure($"The calls of {log.Name} were still coming after {Deadline}, so there is no list to keep. Stop what repeats them, or assert on them with Expect.");
            }
        }
    }

    /// <summary>Throws if the app has crashed, however short the wait.</summary>
    private async Task<bool> ArrivesAsync(Task call, TimeSpan within)
    {
        using var finished = new CancellationTokenSource();
        try
        {
            return await crashes.UnlessCrashedAsync(Task.WhenAny(call, Task.Delay(within, finished.Token))).ConfigureAwait(false) == call;
        }
        finally
        {
            await finished.CancelAsync().ConfigureAwait(false);
        }
    }
}
