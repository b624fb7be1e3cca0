namespace SafeTest.Report.Format;

/// <summary>One run of one test project: the content of run.json.</summary>
/// <param name="Project">The test assembly's name.</param>
/// <param name="AppUrl">Where <c>dotnet run</c> serves the app, if that is known.</param>
internal sealed record RunInfo(string Project, string? AppUrl)
{
    public int Version { get; init; } = ReportJson.Version;
}
