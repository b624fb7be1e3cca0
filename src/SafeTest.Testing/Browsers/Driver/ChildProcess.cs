using System.Diagnostics;
using SafeTest.Core.Waits;

namespace SafeTest.Browsers.Driver;

/// <summary>Runs a program to its end. It is killed if the run ends first, or if it is silent for as long as the wait limit.</summary>
internal static class ChildProcess
{
    /// <param name="start">The program.</param>
    /// <param name="name">What an error calls it.</param>
    /// <returns>Its exit code, and its error output followed by its other output.</returns>
    public static async Task<(int ExitCode, List<string> Lines)> RunAsync(ProcessStartInfo start, string name)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.CreateNoWindow = true;
        using var child = Process.Start(start)!;
        void Kill(object? sender, EventArgs e) => child.Kill(entireProcessTree: true);
        AppDomain.CurrentDomain.ProcessExit += Kill;
        try
        {
            var errors = child.StandardError.ReadToEndAsync();
            List<string> lines = [];
            while (await WaitLimit.WaitAsync(child.StandardOutput.ReadLineAsync(), name).ConfigureAwait(false) is { } line)
            {
                lines.Add(line);
            }

            await WaitLimit.WaitAsync(Task.WhenAll(errors, child.WaitForExitAsync()), name).ConfigureAwait(false);
            lines.InsertRange(0, (await errors.ConfigureAwait(false)).Split('\n'));
            return (child.ExitCode, lines);
        }
        catch (TimeoutException)
        {
            child.Kill(entireProcessTree: true);
            throw;
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= Kill;
        }
    }
}
