namespace SafeTest.Report.Format;

/// <summary>The names of the files and folders in an artifacts folder.</summary>
internal static class ReportPaths
{
    /// <summary>Holds a folder for each run. The other names are inside a run's folder.</summary>
    public const string Runs = "runs";

    public const string RunInfo = "run.json";
    public const string ResultsScript = "results.js";
    public const string Tests = "tests";
    public const string TraceViewer = "trace-viewer";
}
