using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Core;

namespace SafeTest.Browsers.Launching;

/// <summary>The browsers of one run, one for each choice of launch settings.</summary>
internal sealed class BrowserPool(Func<Task<IPlaywright>> driver)
{
    private readonly ConcurrentDictionary<BrowserChoice, Lazy<Task<SharedBrowser>>> launches = new();

    public Task<IPlaywright> DriverAsync() => driver();

    public async Task<SharedBrowser> GetAsync(BrowserChoice choice)
    {
        var playwright = await driver().ConfigureAwait(false);
        var launch = Launch(playwright, choice);
        if (IsLost(launch.Value, choice))
        {
            launches.TryRemove(new(choice, launch));
            launch = Launch(playwright, choice);
        }

        return await launch.Value.ConfigureAwait(false);
    }

    // A browser that has crashed, or a server that was away, should cost only the tests that needed it then.
    private static bool IsLost(Task<SharedBrowser> launch, BrowserChoice choice) =>
        launch is { IsCompletedSuccessfully: true, Result.Browser.IsConnected: false } || (launch.IsFaulted && choice.Server is not null);

    private Lazy<Task<SharedBrowser>> Launch(IPlaywright playwright, BrowserChoice choice) => launches.GetOrAdd(choice, _ =>
    {
        Lazy<Task<SharedBrowser>>? launch = null;

        // Each later test would wait out the limit on a stuck browser too.
        void Forget() => launches.TryRemove(new(choice, launch!));

        launch = new(() => Detached.Run(() => SharedBrowser.LaunchAsync(playwright, choice, whenStuck: Forget)));
        return launch;
    });
}
