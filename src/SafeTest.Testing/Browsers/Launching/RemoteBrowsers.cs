using System.Runtime.CompilerServices;
using Microsoft.Playwright;

namespace SafeTest.Browsers.Launching;

/// <summary>The browsers that run on a server, whose operating system need not be this machine's.</summary>
internal static class RemoteBrowsers
{
    private static readonly ConditionalWeakTable<IBrowser, string> Systems = [];

    /// <param name="browser">The browser.</param>
    /// <param name="platform">What it says of its system, such as <c>Win32</c> or a user agent.</param>
    public static void Add(IBrowser browser, string platform) => Systems.Add(browser, SystemName(platform));

    /// <returns>The system as baselines name it, or null for a browser on this machine.</returns>
    public static string? SystemOf(IBrowser? browser) =>
        browser is not null && Systems.TryGetValue(browser, out var system) ? system : null;

    private static string SystemName(string platform)
    {
        if (platform.Contains("Win", StringComparison.Ordinal))
        {
            return "windows";
        }

        return platform.Contains("Mac", StringComparison.Ordinal) ? "macos" : "linux";
    }
}
