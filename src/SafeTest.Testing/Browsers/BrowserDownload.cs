using System.Diagnostics;
using Microsoft.Playwright;

namespace SafeTest.Browsers;

/// <summary>Runs Playwright's installer with the Node.js that its package brings, so no PowerShell is needed.</summary>
internal sealed class BrowserDownload(BrowserChoice choice)
{
    /// <summary>What a person can run. It also installs the system libraries, for which it may ask for a password.</summary>
    public string Command => DriverFiles.Command([.. Arguments, "--with-deps"]);

    private string[] Arguments => choice is { Name: BrowserType.Chromium, Headed: false } ? ["install", "--only-shell", choice.Name] : ["install", choice.Name];

    /// <returns>Null if it worked, else the reason.</returns>
    public async Task<string?> RunAsync()
    {
        var start = new ProcessStartInfo(DriverFiles.Node, [DriverFiles.Cli, .. Arguments]) { RedirectStandardOutput = true, RedirectStandardError = true, CreateNoWindow = true };

        // The installer would otherwise delete browsers that it takes to be unused.
        start.Environment["PLAYWRIGHT_SKIP_BROWSER_GC"] = "1";
        using var installer = Process.Start(start)!;
        void Kill(object? sender, EventArgs e) => installer.Kill(entireProcessTree: true);
        AppDomain.CurrentDomain.ProcessExit += Kill;
        try
        {
            var output = await Task.WhenAll(installer.StandardError.ReadToEndAsync(), installer.StandardOutput.ReadToEndAsync());
            await installer.WaitForExitAsync();
            var lines = output.SelectMany(text => text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
            return installer.ExitCode == 0 ? null : lines.FirstOrDefault(line => line.Contains("Error", StringComparison.Ordinal)) ?? $"exit code {installer.ExitCode}";
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= Kill;
        }
    }
}
