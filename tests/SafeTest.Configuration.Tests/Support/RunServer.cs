using SafeTest.Browsers.Driver;
using SafeTest.Browsers.Launching;

namespace SafeTest.Configuration.Tests.Support;

/// <summary>Playwright's own server, on loopback.</summary>
internal sealed record RunServer(Child Process, string Address) : IDisposable
{
    /// <summary>Null where Playwright's own install is the only browser.</summary>
    public static string BrowserPath { get; } = Environment.GetEnvironmentVariable("SAFETEST_BROWSER_PATH") ?? SystemBrowsers.Find(headed: false).FirstOrDefault();

    /// <summary>It takes an executable and arguments from its clients, which lets it run the system's browser.</summary>
    public static async Task<RunServer> StartAsync(int port = 0)
    {
        var temporary = Repo.NewFolder();
        string[] node = [DriverFiles.Node, "--require", Path.Combine(Repo.Root, "tests/SafeTest.Configuration.Tests/Support/cutOff.js")];
        string[] serve = [DriverFiles.Cli, "run-server", "--host", "127.0.0.1", "--port", $"{port}", "--path", "/secret-path", "--unsafe"];
        var process = new Child(temporary, new Dictionary<string, string> { ["TMPDIR"] = temporary }, [.. node, .. serve]);
        return new(process, (await process.LineAsync("Listening on")).Split(' ')[^1]);
    }

    public static (string, string)[] Settings(string address, params (string, string)[] more) => [("SAFETEST_BROWSER_SERVER", address), ("Playwright.LaunchOptions.ExecutablePath", BrowserPath), .. more];

    public void Dispose() => Process.Dispose();
}
