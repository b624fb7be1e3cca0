using SafeTest.Report.Format;

namespace SafeTest.Report.Storage;

internal sealed record StoredRun(string Folder, RunInfo Info)
{
    public const string FileName = "run.json";
    public const string TraceViewer = "trace-viewer";

    public static StoredRun? Read(string folder) =>
        File.Exists(Path.Combine(folder, ResultsScript.FileName)) && ReportJson.ReadRun(Path.Combine(folder, FileName)) is { } info ? new(folder, info) : null;
}
