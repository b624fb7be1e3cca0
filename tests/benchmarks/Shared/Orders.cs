using System.Globalization;

[assembly: Parallelize(Workers = 4, Scope = ExecutionScope.MethodLevel)]

namespace Benchmarks;

/// <summary>What the runner wants of this test run, and the line to it. Its end of the line is Runner/Processes/ChildTests.cs.</summary>
public static class Orders
{
    // Not Console.Out, which MSTest captures.
    private static readonly StreamWriter ToRunner = new(Console.OpenStandardOutput()) { AutoFlush = true };

    /// <summary>Server or WebAssembly.</summary>
    public static string Mode => Text("MODE");

    /// <summary>A row for each test.</summary>
    public static IEnumerable<int> Numbers => Enumerable.Range(1, Number("TESTS"));

    public static int Number(string name) => int.Parse(Text(name), CultureInfo.InvariantCulture);

    /// <summary>Hands the runner a figure, and waits until it says to go on.</summary>
    public static async Task ReportAsync(double figure)
    {
        await ToRunner.WriteLineAsync(FormattableString.Invariant($"\n@figure {figure}"));
        _ = await Task.Run(Console.ReadLine) ?? throw new InvalidOperationException("The benchmark's runner has gone.");
    }

    private static string Text(string name) => Environment.GetEnvironmentVariable($"BENCHMARK_{name}")
        ?? throw new InvalidOperationException($"BENCHMARK_{name} is not set. Run these tests with build/benchmark.sh.");
}
