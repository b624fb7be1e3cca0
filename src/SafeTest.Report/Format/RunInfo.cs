using System.Text.Json.Serialization;

namespace SafeTest.Report.Format;

/// <summary>One run of one test project: the content of run.json.</summary>
/// <param name="Project">The test assembly's name.</param>
/// <param name="AppUrl">Where <c>dotnet run</c> serves the app, if that is known.</param>
internal sealed record RunInfo(string Project, string? AppUrl)
{
    public int Version { get; init; } = ReportJson.Version;

    /// <summary>Null for a run of all tests.</summary>
    public Shard? Shard { get; init; }

    /// <summary>True for the copy of a run that merging has made.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Merged { get; init; }

    /// <summary>Whether this run makes an earlier one outdated. The other shards of the same split hold other tests.</summary>
    public bool Replaces(RunInfo earlier) => earlier.Project == Project && !IsOtherShardOfSameSplit(earlier.Shard);

    private bool IsOtherShardOfSameSplit(Shard? other) =>
        Shard is not null && other is not null && Shard.Total == other.Total && Shard.Number != other.Number;
}
