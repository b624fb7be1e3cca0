namespace SafeTest.Report.Format;

internal static class MissingShards
{
    private const int MostListed = 20;

    /// <summary>A sentence for each project whose runs lack some of its shards.</summary>
    public static IEnumerable<string> Of(IEnumerable<StoredRun> runs)
    {
        var splits = runs
            .Where(run => run.Info.Shard is { Total: > 0 })
            .GroupBy(run => (run.Info.Project, run.Info.Shard!.Total), run => run.Info.Shard!.Number);
        foreach (var split in splits)
        {
            var (project, total) = split.Key;
            var missing = Enumerable.Range(1, total).Except(split).Take(MostListed + 1).ToList();
            if (missing.Count > 0)
            {
                yield return Describe(project, total, missing);
            }
        }
    }

    private static string Describe(string project, int total, List<int> missing)
    {
        var list = string.Join(", ", missing.Select((number, index) => index == MostListed ? "..." : $"{number}/{total}"));
        return missing.Count == 1
            ? $"Shard {list} of {project} is missing, so its tests are not in this report."
            : $"Shards {list} of {project} are missing, so their tests are not in this report.";
    }
}
