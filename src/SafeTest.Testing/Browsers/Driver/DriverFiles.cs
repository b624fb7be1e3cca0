using System.Runtime.InteropServices;
using SafeTest.Report;

namespace SafeTest.Browsers.Driver;

/// <summary>What Playwright's package puts into a test project's output.</summary>
internal static class DriverFiles
{
    private static readonly string Folder =
        Path.Combine(Environment.GetEnvironmentVariable("PLAYWRIGHT_DRIVER_SEARCH_PATH") ?? AppContext.BaseDirectory, ".playwright");

    public static string Package => Path.Combine(Folder, "package");

    public static string Cli => Path.Combine(Package, "cli.js");

    public static string TraceViewer => Path.Combine(Package, "lib", "vite", "traceViewer");

    public static string Node => Environment.GetEnvironmentVariable("PLAYWRIGHT_NODEJS_PATH") ?? BundledNode();

    /// <summary>A Playwright command that a person can run with no PowerShell or Node.js of their own.</summary>
    public static string Command(params string[] arguments) => ShellCommand.Here.Write(Node, [Cli, .. arguments]);

    private static string BundledNode()
    {
        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Folder, "node", "win32_x64", "node.exe");
        }

        var system = OperatingSystem.IsMacOS() ? "darwin" : "linux";
        var architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        return Path.Combine(Folder, "node", $"{system}-{architecture}", "node");
    }
}
