using SafeTest.Report.Storage;

namespace SafeTest.Tool;

/// <summary>Finds the report from its own folder, its test project's or the solution's.</summary>
internal static class ReportFinder
{
    private static readonly EnumerationOptions Below = new() { RecurseSubdirectories = true, MaxRecursionDepth = 4, AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };

    public static ReportFolder Find(string? given)
    {
        var named = new[] { given, Environment.GetEnvironmentVariable(ReportFolder.Setting)?.Trim().Trim('"') }.FirstOrDefault(each => !string.IsNullOrWhiteSpace(each));
        var path = Path.GetFullPath(named ?? ".");

        // A test run prints the path of index.html.
        var start = new ReportFolder(File.Exists(path) ? Path.GetDirectoryName(path)! : path);
        if (!Directory.Exists(start.Root))
        {
            throw new UsageException($"There is no folder '{start.Root}'. Give the path that the test run printed.");
        }

        List<ReportFolder> found = HasRuns(start) ? [start]
            : [.. Directory.EnumerateDirectories(start.Root, Path.GetFileName(ReportFolder.Default), Below).Order(StringComparer.Ordinal).Select(each => new ReportFolder(each)).Where(HasRuns)];
        return found switch
        {
            [var only] => only,
            [] => throw new UsageException($"There is no SafeTest report in '{start.Root}'. Run the tests first, or give the path that the test run printed."),
            _ => throw new UsageException(string.Join(Environment.NewLine, found.Select(each => $"  safetest report \"{each.Root}\"").Prepend("There are several reports. Choose one:"))),
        };
    }

    private static bool HasRuns(ReportFolder folder) => folder.ReadRuns().Count > 0;
}
