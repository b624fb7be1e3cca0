using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SafeTest.Report.Storage;

/// <summary>A run's results as a script that grows by a line for each test. A page that is opened from disk may load scripts, but not JSON.</summary>
internal sealed class ResultsScript(string run) : IDisposable
{
    public const string FileName = "results.js";

    private readonly SafeFileHandle file = File.OpenHandle(Path.Combine(run, FileName), FileMode.CreateNew, FileAccess.Write, FileShare.Read);
    private readonly Lock gate = new();
    private long length;

    /// <summary>Whether the run's process is alive, since that keeps the file open.</summary>
    public static bool IsInUse(string run)
    {
        try
        {
            File.OpenHandle(Path.Combine(run, FileName), FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    /// <returns>Where the line is.</returns>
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
    public void Withdraw(long line) => RandomAccess.Write(file, "//"u8, line + 1);

    public void Dispose() => file.Dispose();
}
