using Microsoft.Playwright;
using SafeTest.Core;
using SafeTest.Core.Settings;
using SafeTest.Core.Waits;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// Playwright's driver, which starts when a test first needs it. The driver closes its browsers when this
/// process's end of their pipe closes, so nothing stays behind however the run ends.
/// </summary>
internal sealed class PlaywrightDriver
{
    private readonly Lazy<Task<IPlaywright>> started = new(() => Detached.Run(StartAsync));

    public Task<IPlaywright> GetAsync() => started.Value;

    private static async Task<IPlaywright> StartAsync()
    {
        Environment.SetEnvironmentVariable("PWDEBUG", DebugMode.ForDriver);
        var playwright = await WaitLimit.RunAsync(Playwright.CreateAsync, "Playwright's driver to start");
        await QueuedCalls.FailOnCloseAsync(playwright);
        DriverCalls.ApplyWaitLimit(playwright);

        // For browsers that a test launches itself.
        TestIds.ApplyIn(playwright, () => TestScope.Current);
        return playwright;
    }
}
