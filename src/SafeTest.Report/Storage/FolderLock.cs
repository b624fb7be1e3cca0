namespace SafeTest.Report.Storage;

/// <summary>Lets one process at a time change the list of runs. The system frees the lock of a process that dies.</summary>
internal static class FolderLock
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    public static IDisposable Take(string file) =>
        BusyFiles.Here.Retry(() => File.OpenHandle(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None), Limit);
}
