using System.Collections.Concurrent;
using SafeTest.Report.Format;

namespace SafeTest.Report.Storage;

/// <summary>Writes one run's folder. Nothing is left to do when the run ends, and parallel tests may share it.</summary>
internal sealed class RunWriter : IDisposable
{
    private readonly WrittenFiles written;
    private readonly ResultsScript script;
    private readonly ConcurrentDictionary<string, long> lines = new();
    private int tests;

    public RunWriter(string folder, RunInfo info)
    {
        Folder = Directory.CreateDirectory(folder).FullName;
        written = new WrittenFiles(folder);
        written.Add(ReportPaths.RunInfo);
        written.Add(ReportPaths.ResultsScript);
        script = new ResultsScript(folder);
        var json = ReportJson.Write(info);
        script.Append("addRun", json);
        File.WriteAllBytes(Path.Combine(folder, ReportPaths.RunInfo), json);
    }

    public string Folder { get; }

    /// <summary>A new path for a result's folder. The result's own file has this path with .json added.</summary>
    public string NewTest(string method) => $"{ReportPaths.Tests}/{Interlocked.Increment(ref tests):0000}-{FileNames.From(method)}";

    /// <summary>Claims a file for this run, and makes its folder.</summary>
    /// <returns>The full path.</returns>
    public string Reserve(string path)
    {
        written.Add(path);
        var file = Path.GetFullPath(path, Folder);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        return file;
    }

    public void Add(string test, TestRecord record) => Add(test, ReportJson.Write(record));

    /// <summary>Adds a result, in place of any that has this path.</summary>
    public void Add(string test, byte[] json)
    {
        var draft = Reserve(test + ".tmp");
        File.WriteAllBytes(draft, json);
        BusyFiles.Move(draft, Reserve(test + ".json"));
        var line = script.Append("addTest", json);
        if (lines.TryGetValue(test, out var earlier))
        {
            script.Withdraw(earlier);
        }

        lines[test] = line;
    }

    public void Dispose()
    {
        script.Dispose();
        written.Dispose();
    }
}
