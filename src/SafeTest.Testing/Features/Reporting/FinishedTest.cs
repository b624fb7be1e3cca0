using SafeTest.Core.Evidence;
using SafeTest.Core.Tests;
using SafeTest.Core.Values;
using SafeTest.Features.SignIn;
using SafeTest.Features.Snapshots;
using SafeTest.Report.Format;
using SafeTest.Sessions;

namespace SafeTest.Features.Reporting;

/// <summary>A test whose browser has closed, with all that happened in it.</summary>
internal sealed record FinishedTest(
    TestDescription Description,
    Verdict Verdict,
    TestState State,
    IReadOnlyList<string> Notes,
    Credentials Credentials,
    IReadOnlyList<ScreenshotComparison> Comparisons)
{
    public TestEvidence Evidence => State.Evidence;

    // A passed test keeps less, since the report's page loads every result at once, and a run may have thousands.
    private (int Count, int Length) Most => Verdict.HasFailed ? (200, 5_000) : (10, 300);

    /// <summary>A result that says only which test it is of, and how that went.</summary>
    public static TestRecord RecordOf(TestDescription test, Status status) => new()
    {
        Id = test.FullName + (test.RowKey is { } row ? "/" + row : ""),
        Class = test.Class.FullName!,
        Name = test.DisplayName,
        Status = status,
    };

    /// <summary>The result, without its files.</summary>
    public TestRecord ToRecord() => RecordOf(Description, Verdict.Status) with
    {
        Attempt = Math.Max(1, Verdict.Ending.Attempt),
        StartedAt = Evidence.StartedAt,
        DurationMs = (long)Verdict.Duration.TotalMilliseconds,
        DeepLink = Description.DeepLink,
        Errors = DescribeErrors(),
        Notes = Notes,
        Console = Excerpt(Evidence.Console),
        ServerLog = Excerpt(Evidence.ServerLog),
        Overrides = [.. State.Overrides.All.Select(point => Describe(point.Info.Name, point.Log.Calls))],
    };

    private List<ErrorRecord> DescribeErrors()
    {
        List<ErrorRecord> errors = [.. Verdict.Errors(Verdict.RunnerErrors).Select(ErrorText.Describe)];
        return errors is [] && Verdict.HasFailed
            ? [new("The test timed out, was cancelled or failed in its clean-up. The test runner's output has the cause.")]
            : errors;
    }

    private OverrideRecord Describe(string name, IReadOnlyList<object?[]> calls) =>
        new(name, calls.Count, [.. calls.Take(Most.Count).Select(call => LogTail.Shorten(ValueText.OfCall(call), Most.Length))]);

    private LogRecord? Excerpt(LogTail log) => log.Last(Most.Count, Most.Length) is { Entries.Count: > 0 } last ? last : null;
}
