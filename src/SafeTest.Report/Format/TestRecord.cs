namespace SafeTest.Report.Format;

internal enum Status
{
    Passed,
    Failed,
    Skipped,
}

/// <summary>One test's result file, as docs/reports.md describes it. A file's path is relative to the run's folder.</summary>
internal sealed record TestRecord
{
    public int Version { get; init; } = ReportJson.Version;

    public required string Id { get; init; }

    public required string Class { get; init; }

    public required string Name { get; init; }

    public required Status Status { get; init; }

    public int Attempt { get; init; } = 1;

    public DateTimeOffset StartedAt { get; init; }

    public long DurationMs { get; init; }

    public string? DeepLink { get; init; }

    public IReadOnlyList<ErrorRecord> Errors { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<OverrideRecord> Overrides { get; init; } = [];

    public LogRecord? Console { get; init; }

    public LogRecord? ServerLog { get; init; }

    public IReadOnlyList<ComparisonRecord> Comparisons { get; init; } = [];

    public IReadOnlyList<AttachmentRecord> Attachments { get; init; } = [];
}
