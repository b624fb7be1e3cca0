using System.Diagnostics;
using System.Globalization;

namespace Benchmarks;

/// <summary>A process at one moment.</summary>
internal sealed record Usage(int Id, string Name, TimeSpan Cpu, long WorkingSet)
{
    /// <summary>Null if it has ended. One that only waits to be reaped has no working set.</summary>
    public static Usage? Of(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return process.WorkingSet64 == 0 ? null : new(id, process.ProcessName, process.TotalProcessorTime, process.WorkingSet64);
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }
}

/// <summary>A process and all that it has started.</summary>
internal sealed class ProcessTree(int root)
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private readonly HashSet<(int Id, string Name)> seen = [];

    /// <summary>The root comes first.</summary>
    public async Task<Usage[]> ReadAsync()
    {
        var children = (await ParentsAsync()).ToLookup(pair => pair.Parent, pair => pair.Id);
        List<int> ids = [root];
        for (var index = 0; index < ids.Count; index++)
        {
            ids.AddRange([.. children[ids[index]].Except(ids)]);
        }

        Usage[] tree = [.. ids.Select(Usage.Of).OfType<Usage>()];
        seen.UnionWith(tree.Select(each => (each.Id, each.Name)));
        return tree;
    }

    /// <summary>Waits until the tree uses no more than a tenth of a core.</summary>
    public async Task WaitUntilQuietAsync()
    {
        var after = await ReadAsync();
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience;)
        {
            var before = after.ToDictionary(each => each.Id, each => each.Cpu);
            await Task.Delay(Glance);
            after = await ReadAsync();
            if (after.Sum(each => (each.Cpu - before.GetValueOrDefault(each.Id)).Ticks) <= Glance.Ticks / 10)
            {
                return;
            }
        }

        Console.WriteLine($"Warning: a test run was still busy {Patience.TotalSeconds} seconds after its last test, which may slow the next figure.");
    }

    /// <summary>The processes of any earlier reading that are still there after a few seconds.</summary>
    public async Task<string[]> SurvivorsAsync()
    {
        string[] Alive() => [.. seen.Where(each => Usage.Of(each.Id)?.Name == each.Name).Select(each => $"{each.Name} ({each.Id})")];
        for (var waited = Stopwatch.StartNew(); Alive() is not [] && waited.Elapsed < TimeSpan.FromSeconds(5);)
        {
            await Task.Delay(Glance);
        }

        return Alive();
    }

    private static async Task<IEnumerable<(int Id, int Parent)>> ParentsAsync()
    {
        var lines = OperatingSystem.IsLinux() ? Directory.GetDirectories("/proc").Select(FromProc)
            : OperatingSystem.IsWindows() ? await LinesAsync("powershell", "-NoProfile", "-Command", "Get-CimInstance Win32_Process | % { '{0} {1}' -f $_.ProcessId, $_.ParentProcessId }")
            : await LinesAsync("ps", "-A", "-o", "pid=", "-o", "ppid=");
        return lines.Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)).Where(pair => pair.Length == 2)
            .Select(pair => (int.Parse(pair[0], CultureInfo.InvariantCulture), int.Parse(pair[1], CultureInfo.InvariantCulture)));
    }

    private static async Task<string[]> LinesAsync(params string[] command) => (await Command.RunAsync(command)).Split('\n');

    private static string FromProc(string folder)
    {
        try
        {
            // The line is "id (name) state parent ...", and the name can hold anything.
            var id = Path.GetFileName(folder);
            return id.All(char.IsAsciiDigit) && File.ReadAllText($"{folder}/stat").Split(')')[^1].Split(' ') is [_, _, var parent, ..] ? $"{id} {parent}" : "";
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
