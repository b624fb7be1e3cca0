using System.Diagnostics;
using System.Text;
using System.Threading.Channels;

namespace SafeTest.Package.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output)
{
    public Outcome Succeeds()
    {
        Assert.AreEqual(0, ExitCode, Output);
        return this;
    }

    public Outcome FailsWith(string text)
    {
        Assert.AreNotEqual(0, ExitCode, Output);
        Assert.Contains(text, Output);
        return this;
    }

    /// <summary>The different errors or warnings, which MSBuild prints twice each.</summary>
    public string[] Lines(string severity) => [.. Output.Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Contains($": {severity} ", StringComparison.Ordinal)).Distinct()];
}

/// <summary>A child process. It is killed, with all that it started, when it outlasts its limit or is disposed.</summary>
internal sealed class Child : IDisposable
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    private readonly Process process;
    private readonly StringBuilder output = new();
    private readonly Channel<string> lines = Channel.CreateUnbounded<string>();

    public Child(string folder, IReadOnlyDictionary<string, string> environment, params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1)) { WorkingDirectory = folder, RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };

        // What the outer dotnet test has set for itself would tie the child to it.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase) || name.StartsWith("TESTINGPLATFORM", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        start.Environment["TESTINGPLATFORM_TELEMETRY_OPTOUT"] = "1";
        start.Environment["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true";
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start);
        process.OutputDataReceived += OnLine;
        process.ErrorDataReceived += OnLine;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public static string Dotnet { get; } = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    public int Id => process.Id;

    private string Output
    {
        get
        {
            lock (output)
            {
                return output.ToString();
            }
        }
    }

    public static async Task<Outcome> RunAsync(string folder, IReadOnlyDictionary<string, string> environment, params string[] command)
    {
        using var child = new Child(folder, environment, command);
        return await child.ExitAsync();
    }

    public async Task<Outcome> ExitAsync()
    {
        await WithinLimitAsync(process.WaitForExitAsync());
        return new Outcome(process.ExitCode, Output);
    }

    /// <summary>Waits for the next line that holds some text.</summary>
    public async Task<string> LineAsync(string text)
    {
        var found = lines.Reader.ReadAllAsync().FirstAsync(line => line.Contains(text, StringComparison.Ordinal)).AsTask();
        await WithinLimitAsync(found);
        return await found;
    }

    /// <summary>Waits for some text, unless it has been printed already.</summary>
    public Task PrintedAsync(string text) => Output.Contains(text, StringComparison.Ordinal) ? Task.CompletedTask : LineAsync(text);

    public void Dispose()
    {
        if (!process.HasExited)
        {
            process.Kill(entireProcessTree: true);
        }

        process.Dispose();
    }

    private async Task WithinLimitAsync(Task wait)
    {
        try
        {
            await wait.WaitAsync(Limit);
        }
        catch (TimeoutException)
        {
            Assert.Fail($"Still waiting for {string.Join(" ", process.StartInfo.ArgumentList)} after {Limit}:\n{Output}");
        }
    }

    private void OnLine(object sender, DataReceivedEventArgs line)
    {
        lock (output)
        {
            output.AppendLine(line.Data);
        }

        lines.Writer.TryWrite(line.Data ?? "");
    }
}
