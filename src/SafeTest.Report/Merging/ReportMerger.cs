using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Report.Merging;

/// <summary>Copies runs into one folder. A test that several of them have is taken from the one that ran it last, with all its attempts there.</summary>
internal sealed class ReportMerger(Action<string> warn)
{
    /// <returns>The number of tests.</returns>
    public int Merge(IReadOnlyList<StoredRun> runs, ReportFolder output)
    {
        var earlier = output.ReadRuns();
        if (earlier.Any(run => !run.Info.Merged))
        {
            throw new IOException("It holds the results of a test run, which would be lost.");
        }

        var tests = runs.SelectMany(run => StoredResult.ReadAll(run, warn)).GroupBy(result => (result.Run.Info.Project, result.Record.Id)).ToList();
        var latest = tests.ToDictionary(test => test.Key, test => test.MaxBy(result => result.Record.StartedAt)!.Run);
        var kept = tests.SelectMany(test => test.Where(result => result.Run == latest[test.Key])).ToLookup(result => result.Run);

        // A second copy of the same result is no other run.
        var outdated = tests.SelectMany(test => test.DistinctBy(result => result.Record.StartedAt).Where(result => result.Run != latest[test.Key]));
        foreach (var project in outdated.GroupBy(result => result.Run.Info.Project))
        {
            var failed = project.Count(result => result.Record.Status == Status.Failed);
            warn($"Some tests of {project.Key} ran more than once, and the report has the latest run of each. Earlier results left out: {project.Count()}, of which {failed} had failed.");
        }

        // A run with no result left still tells that its shard is not missing.
        foreach (var run in runs)
        {
            using var copy = output.Begin(run.Info with { Merged = true }, earlier.Contains);
            Copy(run, [.. kept[run]], copy);
        }

        return tests.Sum(test => test.Where(result => result.Run == latest[test.Key]).DistinctBy(result => result.Record.Name).Count());
    }

    // A result may come from anywhere, and must not make this publish or overwrite a file that is not the run's.
    private static bool IsInside(string run, string path)
    {
        var steps = path.Split('/');
        return !steps.Any(step => step is "" or "." or ".." || step.AsSpan().ContainsAny("\\:\0\r\n"))
            && steps.Select((_, index) => new FileInfo(Path.Combine([run, .. steps[..(index + 1)]]))).All(each => each.LinkTarget is null);
    }

    private static IEnumerable<string> TraceViewer(StoredRun run) => Path.Combine(run.Folder, StoredRun.TraceViewer) is var viewer && Directory.Exists(viewer)
        ? Directory.GetFiles(viewer, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(run.Folder, file).Replace('\\', '/'))
        : [];

    private void Copy(StoredRun run, List<StoredResult> results, RunWriter copy)
    {
        foreach (var path in results.SelectMany(result => result.Files).Concat(results.Any(result => result.HasTrace) ? TraceViewer(run) : []).Distinct())
        {
            if (IsInside(run.Folder, path) && File.Exists(Path.Combine(run.Folder, path)))
            {
                File.Copy(Path.Combine(run.Folder, path), copy.Reserve(path));
            }
            else
            {
                warn($"The report lacks '{path}', which is not a file in '{run.Folder}'.");
            }
        }

        results.ForEach(result => copy.Add(result.Name, result.Json));
    }
}
