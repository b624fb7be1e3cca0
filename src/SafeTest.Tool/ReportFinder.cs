using SafeTest.Report.Storage;

namespace SafeTest.Tool;

/// <summary>Finds reports from their own folder, their test project's, the solution's, or one that CI has downloaded them into.</summary>
internal static class ReportFinder
{
    private static readonly EnumerationOptions Below = new() { RecurseSubdirectories = true, MaxRecursionDepth = 5, AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };

    public static (string Start, List<ReportFolder> Reports) Find(string? given)
    {
        var named = new[] { given, Environment.GetEnvironmentVariable(ReportFolder.Setting)?.Trim().Trim('"') }.FirstOrDefault(each => !string.IsNullOrWhiteSpace(each));
        var path = Path.GetFullPath(named ?? ".");

        // A test run prints the path of index.html.
        var start = new ReportFolder(File.Exists(path) ? Path.GetDirectoryName(path)! : path);
        if (!Directory.Exists(start.Root))
        {
            throw new UsageException($"There is no folder '{start.Root}'. Give the path that the test run printed.");
        }

        return (start.Root, start.ReadRuns().Count > 0 ? [start] : Search(start.Root));
    }

    private static List<ReportFolder> Search(string root)
    {
        List<ReportFolder> found = [.. Directory.EnumerateDirectories(root, ReportFolder.RunsName, Below).Order(StringComparer.Ordinal)
            .Select(runs => new ReportFolder(Path.GetDirectoryName(runs)!)).Where(folder => folder.ReadRuns().Count > 0)];

        // What an earlier merge has written beside its sources is only a copy of them.
        List<ReportFolder> originals = [.. found.Where(folder => folder.ReadRuns().Any(run => !run.Info.Merged))];
        return originals is [] ? found : originals;
    }
}
