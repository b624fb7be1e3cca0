using System.Text.Json.Nodes;

namespace SafeTest.Browsers;

/// <summary>Playwright looks for ffmpeg in one place only. Where it has not downloaded its own, a link there leads it to the system's.</summary>
internal static class Ffmpeg
{
    private static readonly Lazy<string?> Problem = new(Provide);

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
        if (Problem.Value is { } problem)
        {
            throw new SafeTestException(problem);
        }
    }

    private static string? Provide()
    {
        var revision = JsonNode.Parse(File.ReadAllBytes(Path.Combine(DriverFiles.Package, "browsers.json")))!["browsers"]!.AsArray().First(each => (string?)each!["name"] == "ffmpeg")!["revision"];
        var expected = Path.Combine(BrowsersFolder, $"ffmpeg-{revision}", OperatingSystem.IsWindows() ? "ffmpeg-win64.exe" : OperatingSystem.IsMacOS() ? "ffmpeg-mac" : "ffmpeg-linux");
        if (IsThere(expected))
        {
            return null;
        }

        var download = DriverFiles.Command("install", "ffmpeg");
        if (SystemBrowsers.OnPath("ffmpeg").FirstOrDefault() is not { } system)
        {
            return string.Join(Environment.NewLine, "Video needs ffmpeg, and SafeTest found none. Install it with:", $"  {download}", $"or with: {SystemInstall}", "or set SAFETEST_VIDEO to off.");
        }

        try
        {
            Link(expected, Path.GetFullPath(system));
            return null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return IsThere(expected) ? null
                : $"Video needs ffmpeg at '{expected}', and SafeTest could not link '{system}' there: {exception.Message} Set PLAYWRIGHT_BROWSERS_PATH to a folder that can be written, or run: {download}";
        }
    }

    private static bool IsThere(string file) => File.Exists(file) && File.ResolveLinkTarget(file, returnFinalTarget: true)?.Exists != false;

    // By way of a draft, since another test project may be doing the same.
    private static void Link(string expected, string system)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(expected)!);
        var draft = $"{expected}.{Guid.NewGuid():N}";
        try
        {
            File.CreateSymbolicLink(draft, system);
        }
        catch (Exception exception) when (OperatingSystem.IsWindows() && exception is IOException or UnauthorizedAccessException)
        {
            // Windows allows links only to administrators and in developer mode.
            File.Copy(system, draft);
        }

        File.Move(draft, expected, overwrite: true);
    }
}
