namespace SafeTest.Browsers.Launching;

/// <summary>The Chromium-based browsers that are installed on this machine.</summary>
internal static class SystemBrowsers
{
    // First, since a test takes about half as long in one.
    private static readonly string[] HeadlessShells = ["chromium-headless-shell", "chrome-headless-shell", "headless_shell"];
    private static readonly string[] Browsers = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge", "msedge"];
    private static readonly string[] MacApps = ["Chromium", "Google Chrome", "Microsoft Edge"];
    private static readonly string[] MacFolders = ["/Applications", $"{Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)}/Applications"];
    private static readonly string[] WindowsApps = [@"Chromium\Application\chrome.exe", @"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"];

    private static readonly Environment.SpecialFolder[] WindowsFolders =
        [Environment.SpecialFolder.ProgramFiles, Environment.SpecialFolder.ProgramFilesX86, Environment.SpecialFolder.LocalApplicationData];

    public static IEnumerable<string> Find(bool headed) =>
        (headed ? Browsers : HeadlessShells.Concat(Browsers)).SelectMany(name => OnPath(name).Take(1)).Concat(InUsualFolders().Where(File.Exists));

    public static IEnumerable<string> OnPath(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.Combine(folder.Trim('"'), OperatingSystem.IsWindows() && !Path.HasExtension(name) ? name + ".exe" : name))
        .Where(File.Exists);

    public static string InstallCommand(bool headed) =>
        OperatingSystem.IsWindows() ? "winget install Google.Chrome"
        : OperatingSystem.IsMacOS() ? "brew install --cask google-chrome"
        : $"sudo apt-get install {(headed ? "chromium" : "chromium-headless-shell")}  (on Debian)";

    private static IEnumerable<string> InUsualFolders() =>
        OperatingSystem.IsWindows() ? WindowsApps.SelectMany(app => WindowsFolders.Select(folder => Path.Combine(Environment.GetFolderPath(folder), app)))
        : OperatingSystem.IsMacOS() ? MacApps.SelectMany(app => MacFolders.Select(folder => $"{folder}/{app}.app/Contents/MacOS/{app}"))
        : [];
}
