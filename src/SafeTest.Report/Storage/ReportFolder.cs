using SafeTest.Report.Format;
using SafeTest.Report.Page;

namespace SafeTest.Report.Storage;

/// <summary>
/// The artifacts folder. Each run writes to a folder of its own, and index.html only lists those, so
/// a report is whole after every test, and copying several artifacts folders into one merges them.
/// </summary>
internal sealed class ReportFolder(string path)
{
    public const string Setting = "SAFETEST_ARTIFACTS";

    public static readonly string Default = Path.Combine("TestResults", "safetest");

    public string Root { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    public string Index => Path.Combine(Root, "index.html");

    public string Runs => Path.Combine(Root, ReportPaths.Runs);

    public IReadOnlyList<StoredRun> ReadRuns()
    {
        if (!Directory.Exists(Runs))
        {
            return [];
        }

        return [.. Directory.GetDirectories(Runs).Order(StringComparer.Ordinal).Select(StoredRun.Read).OfType<StoredRun>()];
    }

    /// <summary>Starts a run, and deletes the project's runs that have ended. The other shards of the same split stay.</summary>
    public RunWriter Begin(RunInfo info) => Begin(info, earlier => info.Replaces(earlier.Info));

    public RunWriter Begin(RunInfo info, Func<StoredRun, bool> replaces)
    {
        // Nothing is made in a folder that is someone else's. In a folder that has runs, the page is read only under the lock,
        // since Windows cannot replace a file that is open.
        if (File.Exists(Index) && !Directory.Exists(Runs))
        {
            RequireOwnIndex();
        }

        Directory.CreateDirectory(Runs);
        using var folderLock = FolderLock.Take(Path.Combine(Runs, "safetest.lock"));
        RequireOwnIndex();
        foreach (var earlier in ReadRuns().Where(run => replaces(run) && !ResultsScript.IsInUse(run.Folder)))
        {
            WrittenFiles.Delete(earlier.Folder);
        }

        var suffix = Guid.NewGuid().ToString("N")[..8];
        var writer = new RunWriter(Path.Combine(Runs, $"{FileNames.From(info.Project)}-{suffix}"), info);
        try
        {
            var draft = writer.Reserve("index.tmp");
            File.WriteAllText(draft, ReportPage.Render(ReadRuns()));
            BusyFiles.Move(draft, Index);
            return writer;
        }
        catch
        {
            writer.Dispose();
            throw;
        }
    }

    private void RequireOwnIndex()
    {
        if (File.Exists(Index) && !ReportPage.IsReport(BusyFiles.Here.Retry(() => File.ReadAllText(Index))))
        {
            throw new IOException("It holds an index.html that is not a SafeTest report.");
        }
    }
}
