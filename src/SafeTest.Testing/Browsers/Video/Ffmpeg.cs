using System.Text.Json.Nodes;
using SafeTest.Browsers.Driver;
using SafeTest.Browsers.Launching;
using SafeTest.Core;

namespace SafeTest.Browsers.Video;

/// <summary>Playwright looks for ffmpeg in one place only. Where it has not downloaded its own, the system's is put there.</summary>
internal static class Ffmpeg
{
    private static readonly Lazy<Task<string?>> Problem = new(() => Detached.Run(ProvideAsync));

    private static string SystemInstall => OperatingSystem.IsWindows() ? "winget install Gyan.FFmpeg" : OperatingSystem.IsMacOS() ? "brew install ffmpeg" : "sudo apt-get install ffmpeg  (on Debian)";

    private static string BrowsersFolder => Environment.GetEnvironmentVariable("PLAYWRIGHT_BROWSERS_PATH") switch
    {
        "0" => Path.Combine(DriverFiles.Package, ".local-browsers"),
        { Length: > 0 } folder => Path.GetFullPath(folder),
        _ => Path.Combine(CacheFolder, "ms-playwright"),
    };

    private static string CacheFolder => OperatingSystem.IsMacOS() ? Path.Combine(Home, "Library", "Caches")
        : Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME") is { Length: > 0 } folder ? folder
        : Path.Combine(Home, OperatingSystem.IsWindows() ? @"AppData\Local" : ".cache");

    private static string Home => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);

    /// <summary>A browser server records with its own.</summary>
    public static void RequireFor(BrowserChoice browser)
    {
        if (browser.Server is null)
        {
            Require();
        }
    }

    public static void Require()
    {
        if (Problem.Value.GetAwaiter().GetResult() is { } problem)
        {
            throw new SafeTestException(problem);
        }
    }

    private static async Task<string?> ProvideAsync()
    {
        var revision = JsonNode.Parse(File.ReadAllBytes(Path.Combine(DriverFiles.Package, "browsers.json")))!["browsers"]!.AsArray().First(each => (string?)each!["name"] == "ffmpeg")!["revision"];
        var expected = Path.Combine(BrowsersFolder, $"ffmpeg-{revision}", OperatingSystem.IsWindows() ? "ffmpeg-win64.exe" : OperatingSystem.IsMacOS() ? "ffmpeg-mac" : "ffmpeg-linux");
        var slot = new FfmpegSlot(expected, OperatingSystem.IsWindows());
        if (await slot.WorksAsync())
        {
            return null;
        }

        var download = DriverFiles.Command("install", "ffmpeg");
        List<string> found = [.. SystemBrowsers.OnPath("ffmpeg").Select(Path.GetFullPath)];
        if (found is [])
        {
            return Lines("Video needs ffmpeg, and SafeTest found none. Install it with:", $"  {download}", $"or with: {SystemInstall}");
        }

        try
        {
            return await slot.FillAsync(found)
                ? null
                : Lines($"Video needs ffmpeg at '{expected}', and '{found[0]}' does not run from there. Install Playwright's own with:", $"  {download}");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Another test project may have been quicker.
            return await slot.WorksAsync() ? null : Lines(
                $"Video needs ffmpeg at '{expected}', and SafeTest could not put '{found[0]}' there: {exception.Message}",
                "Set PLAYWRIGHT_BROWSERS_PATH to a folder that can be written, or run:",
                $"  {download}");
        }
    }

    private static string Lines(params string[] lines) => string.Join(Environment.NewLine, [.. lines, "or set SAFETEST_VIDEO to off."]);
}
