using System.Text;
using Microsoft.Win32.SafeHandles;
using SafeTest.Report.Format;

namespace SafeTest.Report.Storage;

/// <summary>
/// A run's results as a script that grows by a line for each test. A page that is opened from disk may load scripts, but not JSON.
/// </summary>
internal sealed class ResultsScript(string run) : IDisposable
{
    private readonly SafeFileHandle file = File.OpenHandle(PathIn(run), FileMode.CreateNew, FileAccess.Write, FileShare.Read);
    private readonly Lock gate = new();
    private long length;

    /// <summary>Whether a run is still going. Its process keeps the file open.</summary>
    public static bool IsInUse(string run)
    {
        try
        {
            File.OpenHandle(PathIn(run), FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    /// <returns>The line's offset in the file.</returns>
    public long Append(string function, byte[] json)
    {
        byte[] line = [.. Encoding.ASCII.GetBytes($"\n//{function}("), .. json, .. ");"u8];
        lock (gate)
        {
            // Half a line would be a syntax error that hides the whole run, so a line is a comment until it is whole.
            var start = length;
            length += line.Length;
            RandomAccess.Write(file, line, start);
            RandomAccess.Write(file, "  "u8, start + 1);
            return start;
        }
    }

    /// <summary>Makes a line a comment again.</summary>
    public void Withdraw(long offset) => RandomAccess.Write(file, "//"u8, offset + 1);

    public void Dispose() => file.Dispose();

    private static string PathIn(string run) => Path.Combine(run, ReportPaths.ResultsScript);
}
