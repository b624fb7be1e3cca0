namespace SafeTest.Report.Format;

/// <summary>A run's folder on disk.</summary>
internal sealed record StoredRun(string Folder, RunInfo Info)
{
    /// <returns>Null if the folder holds no run.</returns>
    public static StoredRun? Read(string folder)
    {
        if (!File.Exists(Path.Combine(folder, ReportPaths.ResultsScript)))
        {
            return null;
        }

        var info = ReportJson.ReadRun(Path.Combine(folder, ReportPaths.RunInfo));
        return info is null ? null : new(folder, info);
    }
}
