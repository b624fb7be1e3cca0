using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SafeTest.Report.Storage;

/// <summary>
/// Waits for a file that another program has open. On Windows, a virus scanner or an indexer opens each new file for a moment.
/// </summary>
internal sealed class BusyFiles(OSPlatform platform)
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int WouldBlockOnLinux = 11;
    private const int WouldBlockOnMac = 35;

    private static readonly TimeSpan ShortWait = TimeSpan.FromSeconds(2);

    public static BusyFiles Here { get; } = new(CurrentPlatform());

    /// <summary>Moves a file, in place of any that has the new name.</summary>
    public static void Move(string from, string to) => Here.Retry(() => File.Move(from, to, overwrite: true));

    public static void Delete(string file) => Here.Retry(() => File.Delete(file));

    /// <summary>Repeats a step while its file is busy, and then lets it throw.</summary>
    /// <param name="step">What opens or moves the file.</param>
    /// <param name="limit">How long to wait for a file that is surely in use. The default is a short wait.</param>
    public T Retry<T>(Func<T> step, TimeSpan? limit = null)
    {
        var started = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return step();
            }
            catch (Exception exception) when (Stopwatch.GetElapsedTime(started) < WaitFor(exception, limit ?? ShortWait))
            {
                // .NET has no call that waits for a file.
                Thread.Sleep(10);
            }
        }
    }

    /// <inheritdoc cref="Retry{T}"/>
    public void Retry(Action step) => Retry(() =>
    {
        step();
        return true;
    });

    private static OSPlatform CurrentPlatform()
    {
        if (OperatingSystem.IsWindows())
        {
            return OSPlatform.Windows;
        }

        return OperatingSystem.IsLinux() ? OSPlatform.Linux : OSPlatform.OSX;
    }

    private TimeSpan WaitFor(Exception exception, TimeSpan limit)
    {
        if (exception is IOException && IsInUse(exception.HResult))
        {
            return limit;
        }

        // Windows denies access when an open file is replaced, and also when a file will never be writable.
        return exception is UnauthorizedAccessException && platform == OSPlatform.Windows ? ShortWait : TimeSpan.Zero;
    }

    private bool IsInUse(int code)
    {
        if (platform == OSPlatform.Windows)
        {
            return code is SharingViolation or LockViolation;
        }

        return code == (platform == OSPlatform.Linux ? WouldBlockOnLinux : WouldBlockOnMac);
    }
}
