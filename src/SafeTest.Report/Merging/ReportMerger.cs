using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Report.Merging;

/// <summary>
/// Copies runs into one folder. If several runs have a test, it is taken from the run that ran it last, with all its attempts there.
/// </summary>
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

        var tests = runs
            .SelectMany(run => StoredResult.ReadAll(run, warn))
            .GroupBy(result => (result.Run.Info.Project, result.Record.Id))
            .Select(results => new MergedTest(results))
            .ToList();
        WarnOfOutdated(tests);

        // A run with no result left is copied too, since it tells that its shard is not missing.
        var kept = tests.SelectMany(test => test.Kept).ToLookup(result => result.Run);
        foreach (var run in runs)
        {
            using var copy = output.Begin(run.Info with { Merged = true }, earlier.Contains);
            Copy(run, [.. kept[run]], copy);
        }

        return tests.Sum(test => test.Kept.DistinctBy(result => result.Record.Name).Count());
    }

    // A result may come from anywhere. Its paths must not make the merge publish or overwrite a file that is not the run's.
    private static bool IsInside(string run, string path)
    {
        var steps = path.Split('/');
        if (steps.Any(step => step is "" or "." or ".." || step.AsSpan().ContainsAny("\\:\0\r\n")))
        {
            return false;
        }

        var entries = Enumerable.Range(1, steps.Length).Select(count => new FileInfo(Path.Combine([run, .. steps[..count]])));
        return entries.All(entry => entry.LinkTarget is null);
    }

    private static IEnumerable<string> TraceViewerFiles(StoredRun run)
    {
        var viewer = Path.Combine(run.Folder, ReportPaths.TraceViewer);
        var files = Directory.Exists(viewer) ? Directory.GetFiles(viewer, "*", SearchOption.AllDirectories) : [];
        return files.Select(file => Path.GetRelativePath(run.Folder, file).Replace('\\', '/'));
    }

    private void WarnOfOutdated(List<MergedTest> tests)
    {
        foreach (var project in tests.SelectMany(test => test.Outdated).GroupBy(result => result.Run.Info.Project))
        {
            var failed = project.Count(result => result.Record.Status == Status.Failed);
            warn($"Some tests of {project.Key} ran more than once, and the report has the latest run of each. "
                + $"Earlier results left out: {project.Count()}, of which {failed} had failed.");
        }
    }

    private void Copy(StoredRun run, List<StoredResult> results, RunWriter copy)
    {
        var viewerFiles = results.Any(result => result.HasTrace) ? TraceViewerFiles(run) : [];
        foreach (var path in results.SelectMany(result => result.Files).Concat(viewerFiles).Distinct())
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

    /// <summary>One test's results from all runs.</summary>
    private sealed class MergedTest(IEnumerable<StoredResult> results)
    {
        private readonly StoredRun latest = results.MaxBy(result => result.Record.StartedAt)!.Run;

        public IEnumerable<StoredResult> Kept => results.Where(result => result.Run == latest);

        // A second copy of the same result does not count as another run of the test.
        public IEnumerable<StoredResult> Outdated =>
            results.DistinctBy(result => result.Record.StartedAt).Where(result => result.Run != latest);
    }
}
