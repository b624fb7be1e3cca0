using SafeTest.Report.Format;
using SafeTest.Runtime;
using SafeTest.Sessions;

namespace SafeTest.Features.Reporting;

/// <summary>A test's outcome: what its runner saw, and what SafeTest found at its end.</summary>
internal sealed record Verdict(TestEnding Ending, TimeSpan Duration)
{
    /// <summary>The crash that failed the test.</summary>
    public Crash? Crash { get; init; }

    /// <summary>
    /// What explains the test's own error, and so comes before it: a crash that the test was not told of, or a lost browser.
    /// </summary>
    public Exception? Cause { get; init; }

    /// <summary>What went wrong after the test: in a hook, in SafeTest's clean-up, or by <c>SAFETEST_STRICT</c>.</summary>
    public IReadOnlyList<Exception> LateErrors { get; init; } = [];

    /// <summary>The errors that the runner learns of only from SafeTest.</summary>
    public IReadOnlyList<Exception> OwnErrors => Cause is null ? LateErrors : [Cause, .. LateErrors];

    /// <summary>The errors that the runner had seen when the test ended.</summary>
    public IReadOnlyList<Exception> RunnerErrors => Ending.Error is { } error ? [ErrorText.Unwrap(error)] : [];

    public bool HasFailed => Ending.HasFailed || OwnErrors.Count > 0;

    public Status Status => this switch
    {
        { HasFailed: true } => Status.Failed,
        { Ending.IsSkipped: true } => Status.Skipped,
        _ => Status.Passed,
    };

    /// <summary>Every error once, with the cause first.</summary>
    /// <param name="seen">The runner's errors. They may repeat the crash, and what SafeTest has thrown.</param>
    public IReadOnlyList<Exception> Errors(IReadOnlyList<Exception> seen)
    {
        var told = OwnErrors.Select(own => own.Message.Trim()).Where(message => message.Length > 0);
        var others = seen.Where(error => !told.Any(message => error.Message.Contains(message, StringComparison.Ordinal)));
        List<Exception> errors = [.. others, .. LateErrors];
        if (Cause is not null)
        {
            errors.Insert(0, Cause);
        }

        return Crash is null ? errors : CrashText.PutFirst(Crash, errors);
    }
}
