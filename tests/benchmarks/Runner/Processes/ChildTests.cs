using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Threading.Channels;

namespace Benchmarks;

/// <summary>A real MSTest run of one class. It stops at each figure that it reports until it is told to go on: see Shared/Orders.cs.</summary>
internal sealed class ChildTests : IDisposable
{
    private const string FigurePrefix = "@figure ";

    private readonly string name;
    private readonly Process process;
    private readonly Scratch results = new();
    private readonly ConcurrentQueue<string> output = new();
    private readonly Channel<double> figures = Channel.CreateUnbounded<double>();

    public ChildTests(string project, string className, Mode mode, params (string Name, int Value)[] orders)
    {
        name = $"{className} in {mode}";
        string[] arguments = [Places.Built(project, $"{project}.dll"), "--filter", $"ClassName=Benchmarks.{className}", "--no-progress", "--no-ansi", "--results-directory", results["mstest"]];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true };
        start.Environment["SAFETEST_BROWSER_PATH"] = Places.Browser;
        start.Environment["SAFETEST_ARTIFACTS"] = results["report"];
        start.Environment["SAFETEST_TRACE"] = start.Environment["SAFETEST_VIDEO"] = "off";
        start.Environment["BENCHMARK_MODE"] = mode.ToString();
        foreach (var order in orders)
        {
            start.Environment[$"BENCHMARK_{order.Name}"] = $"{order.Value}";
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => OnLine(line.Data);
        process.BeginOutputReadLine();
        Tree = new(process.Id);
    }

    public ProcessTree Tree { get; }

    /// <summary>The start of what the run has printed, which has its first failures.</summary>
    public string Output => string.Join('\n', output.Where(line => line.Length > 0).Take(60));

    public async Task<double> FigureAsync() => await figures.Reader.WaitToReadAsync() ? await figures.Reader.ReadAsync() : throw Failure("ended early");

    public void GoOn() => process.StandardInput.WriteLine();

    /// <summary>Lets the run end, and says whether all its tests passed.</summary>
    public async Task<bool> FinishAsync()
    {
        GoOn();
        await process.WaitForExitAsync();
        return process.ExitCode == 0;
    }

    public BenchmarkException Failure(string what) => new($"{name} {what}:\n{Output}");

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        results.Dispose();
    }

    private void OnLine(string? line)
    {
        if (line is null)
        {
            figures.Writer.TryComplete();
        }
        else if (line.StartsWith(FigurePrefix, StringComparison.Ordinal))
        {
            figures.Writer.TryWrite(double.Parse(line[FigurePrefix.Length..], CultureInfo.InvariantCulture));
        }
        else
        {
            output.Enqueue(line);
        }
    }
}
