using System.Diagnostics;
using SafeTest.Core.Calls;
using SafeTest.Core.Crashes;
using SafeTest.Core.Waits;
using SafeTest.Features.Snapshots.Baselines;

namespace SafeTest.Features.Snapshots.CallText;

/// <summary>One call of <c>MatchCallsAsync</c>.</summary>
[StackTraceHidden]
internal sealed class CallsMatch(CallLog log, Baseline baseline, CrashWatch crashes)
{
    public Deadline Deadline { get; init; } = new(ExpectTimeout.Current);

    public async Task RunAsync()
    {
        var (expected, problem) = baseline.Read(CallsFile.Parse);
        var actual = expected is null || baseline.IsUpdating
            ? await SettleAsync().ConfigureAwait(false)
            : await WaitForAsync(expected).ConfigureAwait(false);
        if (expected?.Matches(actual) == true)
        {
            return;
        }

        if (baseline.IsUpdating)
        {
            baseline.Write(actual.Bytes);
            return;
        }

        if (expected is null)
        {
            throw baseline.Unusable(problem, actual.Bytes);
        }

        var verdict = expected.StartsWith(actual) ? $"did not reach their baseline within {Deadline}" : "differ from their baseline";
        throw baseline.Mismatch($"The calls of {log.Name} {verdict}. {CallsDifference.Of(expected, actual)}");
    }

    // Calls are never taken back, so waiting helps only while the calls so far are the start of the expected ones.
    private async Task<CallsFile> WaitForAsync(CallsFile expected)
    {
        while (true)
        {
            var isLastLook = Deadline.HasPassed;
            var (calls, next) = log.Read();
            var actual = CallsFile.Of(log.Name, calls);
            var isFinal = isLastLook || expected.Matches(actual) || !expected.StartsWith(actual);
            await ArrivesAsync(next, isFinal ? TimeSpan.Zero : Deadline.Remaining).ConfigureAwait(false);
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
            var isLastLook = Deadline.HasPassed;
            var (calls, next) = log.Read();
            if (!await ArrivesAsync(next, QuietPeriod.Duration).ConfigureAwait(false))
            {
                return CallsFile.Of(log.Name, calls);
            }

            if (isLastLook)
            {
                throw baseline.Failure(
                    $"The calls of {log.Name} were still coming after {Deadline}, so there is no list to keep. "
                    + "Stop what repeats them, or assert on them with Expect.");
            }
        }
    }

    /// <summary>Whether the next call comes in time. Throws if the app has crashed, however short the wait.</summary>
    private async Task<bool> ArrivesAsync(Task call, TimeSpan within)
    {
        using var finished = new CancellationTokenSource();
        try
        {
            var callOrTimeout = Task.WhenAny(call, Task.Delay(within, finished.Token));
            return await crashes.UnlessCrashedAsync(callOrTimeout).ConfigureAwait(false) == call;
        }
        finally
        {
            await finished.CancelAsync().ConfigureAwait(false);
        }
    }
}
