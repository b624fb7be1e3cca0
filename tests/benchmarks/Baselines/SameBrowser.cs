namespace Benchmarks;

internal static class SameBrowser
{
    /// <summary>Launches the browser that the runner gives to SafeTest.</summary>
    public static Task<BrowserTypeLaunchOptions?> OptionsAsync() => Task.FromResult<BrowserTypeLaunchOptions?>(new()
    {
        ExecutablePath = Environment.GetEnvironmentVariable("SAFETEST_BROWSER_PATH"),
    });
}
