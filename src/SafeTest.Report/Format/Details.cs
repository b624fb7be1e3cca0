namespace SafeTest.Report.Format;

internal enum AttachmentKind
{
    Screenshot,
    Video,
    Trace,
    Log,
}

internal sealed record ErrorRecord(string Message, string? Stack = null, SourceRecord? Source = null);

/// <summary>The code around the place of an error. Lines count from 1.</summary>
internal sealed record SourceRecord(string File, int Line, int FirstLine, IReadOnlyList<string> Lines);

/// <summary>An override point with the number of its calls, and the arguments of the first of them.</summary>
internal sealed record OverrideRecord(string Name, int CallCount, IReadOnlyList<string> Calls);

/// <summary>The end of a log, and how many entries came before it.</summary>
internal sealed record LogRecord(int Omitted, IReadOnlyList<LogEntry> Entries);

/// <summary>An entry whose time counts from the test's start.</summary>
internal sealed record LogEntry(long AtMs, string Level, string Source, string Text);

internal sealed record ComparisonRecord(string Name, string? Expected, string Actual, string? Diff);

internal sealed record AttachmentRecord(AttachmentKind Kind, string Path);
