namespace SafeTest.Browsers.Launching;

/// <summary>The Chromium-based browsers that are installed on this machine.</summary>
internal static class SystemBrowsers
{
    // These are tried first, since a test takes about half as long in a headless shell.
    private static readonly string[] HeadlessShells = ["chromium-headless-shell", "chrome-headless-shell", "headless_shell"];

    private static readonly string[] Browsers =
        ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge", "msedge"];

    private static readonly string[] MacApps = ["Chromium", "Google Chrome", "Microsoft Edge"];

    private static readonly string[] MacFolders =
        ["/Applications", $"{Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)}/Applications"];

    private static readonly string[] WindowsApps =
        [@"Chromium\Application\chrome.exe", @"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"];

    private static readonly Environment.SpecialFolder[] WindowsFolders =
        [Environment.SpecialFolder.ProgramFiles, Environment.SpecialFolder.ProgramFilesX86, Environment.SpecialFolder.LocalApplicationData];

    public static IEnumerable<string> Find(bool headed)
    {
        var names = headed ? Browsers : HeadlessShells.Concat(Browsers);
        var onPath = names.SelectMany(name => OnPath(name).Take(1));
        return onPath.Concat(InUsualFolders().Where(File.Exists));
    }

    public static IEnumerable<string> OnPath(string name)
    {
        var file = OperatingSystem.IsWindows() && !Path.HasExtension(name) ? name + ".exe" : name;
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.Select(folder => Path.Combine(folder.Trim('"'), file)).Where(File.Exists);
    }

    public static string InstallCommand(bool headed)
    {
        if (OperatingSystem.IsWindows())
        {
            return "winget install Google.Chrome";
        }

        if (OperatingSystem.IsMacOS())
        {
            return "brew install --cask google-chrome";
        }

        var package = headed ? "chromium" : "chromium-headless-shell";
        return $"sudo apt-get install {package}  (on Debian)";
    }

    private static IEnumerable<string> InUsualFolders()
    {
        if (OperatingSystem.IsWindows())
        {
            return WindowsApps.SelectMany(app => WindowsFolders.Select(folder => Path.Combine(Environment.GetFolderPath(folder), app)));
        }

        if (OperatingSystem.IsMacOS())
        {
            return MacApps.SelectMany(app => MacFolders.Select(folder => $"{folder}/{app}.app/Contents/MacOS/{app}"));
        }

        return [];
    }
}
