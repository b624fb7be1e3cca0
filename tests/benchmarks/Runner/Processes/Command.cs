using System.Diagnostics;

namespace Benchmarks;

internal static class Command
{
    /// <summary>Runs a program to its end and returns its output.</summary>
    public static async Task<string> RunAsync(params string[] command)
    {
        using var process = Process.Start(new ProcessStartInfo(command[0], command.Skip(1)) { RedirectStandardOutput = true })!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? output : throw new BenchmarkException($"{string.Join(" ", command)} failed:\n{output}");
    }
}
