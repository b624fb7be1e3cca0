using SafeTest.Report.Format;
using SafeTest.Runtime;
using SafeTest.Sessions;

namespace SafeTest.Reporting;

/// <summary>A test's outcome: what its runner saw, what SafeTest then threw at its end, and the crash, if any.</summary>
internal sealed record Verdict(TestEnding Ending, Exception? LateError, Crash? Crash, TimeSpan Duration)
{
    public bool HasFailed => Ending.HasFailed || LateError is not null;

    public Status Status => HasFailed ? Status.Failed : Ending.IsSkipped ? Status.Skipped : Status.Passed;

    /// <summary>What to do about an error of Playwright's that a SafeTest setting has caused.</summary>
    public IEnumerable<string> Hints => Ending.Error?.Message.Contains("Tracing has been already started", StringComparison.Ordinal) == true
        ? ["SafeTest traces each test when SAFETEST_TRACE says so, and by default in CI. Remove the test's own Tracing.StartAsync, or set SAFETEST_TRACE to off."]
        : [];

    public IReadOnlyList<ErrorRecord> DescribeErrors()
    {
        // What a crash made the test throw says the same again, without the app's stack.
        var summary = Crash is null ? null : AppCrashedException.Describe(Crash);
        List<ErrorRecord> errors =
        [
            .. Crash is null ? [] : new[] { ErrorText.Describe(Crash.Exception) with { Message = summary! } },
            .. new[] { Ending.Error, LateError }.OfType<Exception>().Select(ErrorText.Unwrap)
                .Where(error => summary is null || !(error is AppCrashedException || error.Message.Contains(summary, StringComparison.Ordinal)))
                .Select(ErrorText.Describe),
        ];
        return errors is [] && HasFailed ? [new("The test timed out, was cancelled or failed in its clean-up. The test runner's output has the cause.")] : errors;
    }
}
