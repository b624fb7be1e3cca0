using System.Diagnostics;
using Microsoft.Playwright;
using SafeTest.Browsers.Driver;

namespace SafeTest.Browsers.Launching;

/// <summary>Runs Playwright's installer with the Node.js that its package brings, so no PowerShell is needed.</summary>
internal sealed class BrowserDownload(BrowserChoice choice)
{
    /// <summary>What a person can run. It also installs the system libraries, for which it may ask for a password.</summary>
    public string Command => DriverFiles.Command([.. Arguments, "--with-deps"]);

    private string[] Arguments => choice is { Name: BrowserType.Chromium, Headed: false }
        ? ["install", "--only-shell", choice.Name]
        : ["install", choice.Name];

    /// <returns>Null if it worked, else the reason.</returns>
    public async Task<string?> RunAsync()
    {
        var start = new ProcessStartInfo(DriverFiles.Node, [DriverFiles.Cli, .. Arguments]);

        // The installer would otherwise delete browsers that it takes to be unused.
        start.Environment["PLAYWRIGHT_SKIP_BROWSER_GC"] = "1";
        try
        {
            var (exitCode, lines) = await ChildProcess.RunAsync(start, "Playwright's installer");
            if (exitCode == 0)
            {
                return null;
            }

            var error = lines.Find(line => line.Contains("Error", StringComparison.Ordinal));
            return error?.Trim() ?? $"exit code {exitCode}";
        }
        catch (TimeoutException exception)
        {
            return exception.Message;
        }
    }
}
