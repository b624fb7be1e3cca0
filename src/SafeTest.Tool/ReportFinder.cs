using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Tool;

/// <summary>Finds the reports in or below a folder, such as a test project's, a solution's, or one that CI has downloaded into.</summary>
internal static class ReportFinder
{
    private static readonly EnumerationOptions Below = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 5,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
    };

    public static (string Start, List<ReportFolder> Reports) Find(string? given)
    {
        var setting = Environment.GetEnvironmentVariable(ReportFolder.Setting)?.Trim().Trim('"');
        var named = new[] { given, setting }.FirstOrDefault(each => !string.IsNullOrWhiteSpace(each));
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
        var found = Directory.EnumerateDirectories(root, ReportPaths.Runs, Below)
            .Order(StringComparer.Ordinal)
            .Select(runs => new ReportFolder(Path.GetDirectoryName(runs)!))
            .Where(folder => folder.ReadRuns().Count > 0)
            .ToList();

        // A merged report that lies beside its sources is only a copy of them.
        var originals = found.FindAll(folder => folder.ReadRuns().Any(run => !run.Info.Merged));
        return originals is [] ? found : originals;
    }
}
