using System.Diagnostics;
using SafeTest.Core.Crashes;
using SafeTest.Core.Values;
using SafeTest.Core.Waits;
using SafeTest.Runtime;

namespace SafeTest.Core.Calls;

/// <summary>Waits on a log of calls, and words the failure.</summary>
[StackTraceHidden]
internal sealed record CallExpectation(CallLog Log)
{
    private const int MostCallsListed = 20;

    public bool IsNegated { get; init; }

    public TimeSpan Timeout { get; init; } = ExpectTimeout.Current;

    public Task AnyAsync(string detail, Func<object?[], bool> matches) =>
        WaitAsync(detail, calls => calls.Any(matches), isFinal: (_, holds) => holds);

    public Task CountAsync(int times) =>
        WaitAsync($" {Times(times)}", calls => calls.Count == times, isFinal: (calls, _) => calls.Count > times);

    private static string Times(int count) => count == 1 ? "once" : $"{count} times";

    // Calls are never taken back, so some answers are final and there is no reason to wait.
    private async Task WaitAsync(
        string detail,
        Func<IReadOnlyList<object?[]>, bool> test,
        Func<IReadOnlyList<object?[]>, bool, bool> isFinal)
    {
        var crashes = TestScope.Current?.Feature<CrashWatch>() ?? new CrashWatch();
        using var finished = new CancellationTokenSource();
        var deadline = Task.Delay(Timeout, finished.Token);
        try
        {
            while (true)
            {
                var timedOut = deadline.IsCompleted;
                var (calls, next) = Log.Read();
                var holds = test(calls);
                if (holds != IsNegated)
                {
                    return;
                }

                if (timedOut || isFinal(calls, holds))
                {
                    throw new CallAssertionException(Describe(detail, calls, timedOut));
                }

                await crashes.UnlessCrashedAsync(Task.WhenAny(next, deadline)).ConfigureAwait(false);
            }
        }
        finally
        {
            await finished.CancelAsync().ConfigureAwait(false);
        }
    }

    private string Describe(string detail, IReadOnlyList<object?[]> calls, bool timedOut)
    {
        var not = IsNegated ? "not " : "";
        var within = timedOut ? $" within {Timeout.TotalMilliseconds:0} ms" : "";
        var actual = calls.Count == 0 ? "never called." : $"called {Times(calls.Count)}:";
        List<string> lines = [$"Expected {Log.Name} {not}to have been called{detail}{within}. It was {actual}"];
        lines.AddRange(calls.Take(MostCallsListed).Select((arguments, index) => $"  {index + 1}. {ValueText.OfCall(arguments)}"));
        if (calls.Count > MostCallsListed)
        {
            lines.Add($"  and {calls.Count - MostCallsListed} more");
        }

        return string.Join(Environment.NewLine, lines);
    }
}
