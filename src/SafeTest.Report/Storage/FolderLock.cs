using System.Diagnostics;

namespace SafeTest.Report.Storage;

/// <summary>Lets one process at a time change the list of runs. The system frees the lock of a process that dies.</summary>
internal static class FolderLock
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    public static IDisposable Take(string file)
    {
        var started = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return File.OpenHandle(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException exception) when (IsHeld(exception) && Stopwatch.GetElapsedTime(started) < Limit)
            {
                // .NET has no call that waits for a file's lock.
                Thread.Sleep(10);
            }
        }
    }

    // ERROR_SHARING_VIOLATION on Windows, EWOULDBLOCK elsewhere.
    private static bool IsHeld(IOException exception) =>
        exception.HResult == (OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);
}
