using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Report.Merging;

internal static class MissingShards
{
    private const int MostListed = 20;

    /// <summary>A sentence for each project of which some runs have only part of the shards.</summary>
    public static IEnumerable<string> Of(IEnumerable<StoredRun> runs) =>
        from run in runs
        where run.Info.Shard is { Total: > 0 }
        group run.Info.Shard!.Number by (run.Info.Project, run.Info.Shard!.Total) into split
        let missing = Enumerable.Range(1, split.Key.Total).Except(split).Take(MostListed + 1).ToList()
        where missing.Count > 0
        let list = string.Join(", ", missing.Select((number, index) => index == MostListed ? "..." : $"{number}/{split.Key.Total}"))
        select missing.Count == 1
            ? $"Shard {list} of {split.Key.Project} is missing, so its tests are not in this report."
            : $"Shards {list} of {split.Key.Project} are missing, so their tests are not in this report.";
}
