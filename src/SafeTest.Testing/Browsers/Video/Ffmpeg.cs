using System.Text.Json.Nodes;
using SafeTest.Browsers.Driver;
using SafeTest.Browsers.Launching;
using SafeTest.Core;

namespace SafeTest.Browsers.Video;

/// <summary>Playwright looks for ffmpeg in one place only. Where it has not downloaded its own, the system's is put there.</summary>
internal static class Ffmpeg
{
    private static readonly Lazy<Task<string?>> Problem = new(() => Detached.Run(ProvideAsync));

    private static string BrowsersFolder => Environment.GetEnvironmentVariable("PLAYWRIGHT_BROWSERS_PATH") switch
    {
        "0" => Path.Combine(DriverFiles.Package, ".local-browsers"),
        { Length: > 0 } folder => Path.GetFullPath(folder),
        _ => Path.Combine(CacheFolder(), "ms-playwright"),
    };

    /// <summary>Does nothing for a browser server, which records with its own ffmpeg.</summary>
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
        var expected = ExpectedFile();
        var slot = new FfmpegSlot(expected, OperatingSystem.IsWindows());
        if (await slot.WorksAsync())
        {
            return null;
        }

        var download = DriverFiles.Command("install", "ffmpeg");
        List<string> found = [.. SystemBrowsers.OnPath("ffmpeg").Select(Path.GetFullPath)];
        if (found is [])
        {
            return Lines("Video needs ffmpeg, and SafeTest found none. Install it with:", $"  {download}", $"or with: {InstallCommand()}");
        }

        try
        {
            if (await slot.FillAsync(found))
            {
                return null;
            }

            return Lines(
                $"Video needs ffmpeg at '{expected}', and '{found[0]}' does not run from there. Install Playwright's own with:",
                $"  {download}");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Another test project may have been quicker.
            if (await slot.WorksAsync())
            {
                return null;
            }

            return Lines(
                $"Video needs ffmpeg at '{expected}', and SafeTest could not put '{found[0]}' there: {exception.Message}",
                "Set PLAYWRIGHT_BROWSERS_PATH to a folder that can be written, or run:",
                $"  {download}");
        }
    }

    private static string ExpectedFile()
    {
        var registry = JsonNode.Parse(File.ReadAllBytes(Path.Combine(DriverFiles.Package, "browsers.json")))!;
        var entry = registry["browsers"]!.AsArray().First(each => (string?)each!["name"] == "ffmpeg")!;
        var name = BySystem(windows: "ffmpeg-win64.exe", mac: "ffmpeg-mac", linux: "ffmpeg-linux");
        return Path.Combine(BrowsersFolder, $"ffmpeg-{entry["revision"]}", name);
    }

    private static string CacheFolder()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        if (OperatingSystem.IsMacOS())
        {
            return Path.Combine(home, "Library", "Caches");
        }

        var (variable, usual) = OperatingSystem.IsWindows() ? ("LOCALAPPDATA", @"AppData\Local") : ("XDG_CACHE_HOME", ".cache");
        return Environment.GetEnvironmentVariable(variable) is { Length: > 0 } folder ? folder : Path.Combine(home, usual);
    }

    private static string InstallCommand() =>
        BySystem(windows: "winget install Gyan.FFmpeg", mac: "brew install ffmpeg", linux: "sudo apt-get install ffmpeg  (on Debian)");

    private static string BySystem(string windows, string mac, string linux)
    {
        if (OperatingSystem.IsWindows())
        {
            return windows;
        }

        return OperatingSystem.IsMacOS() ? mac : linux;
    }

    private static string Lines(params string[] lines) => string.Join(Environment.NewLine, [.. lines, "or set SAFETEST_VIDEO to off."]);
}
