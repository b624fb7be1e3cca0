using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace SafeTest.Browsers.Launching;

/// <summary>Gives one test the browser of its settings, and tells afterwards whether the test has lost it.</summary>
internal sealed class TestBrowser(BrowserPool pool, BrowserSettings settings)
{
    private readonly ConcurrentDictionary<IBrowser, BrowserServer?> used = new();

    public BrowserChoice Choice => settings.Choice;

    public Task<IPlaywright> DriverAsync() => pool.DriverAsync();

    public Task<SharedBrowser> GetAsync() => GetAsync(Choice);

    /// <summary>
    /// For a test that has failed. If a browser dies or its connection drops, Playwright says only that a page has closed.
    /// </summary>
    public void ThrowIfLost()
    {
        foreach (var (browser, server) in used)
        {
            if (!browser.IsConnected)
            {
                throw server?.Lost() ?? new SafeTestException(
                    "The browser ended during this test: it crashed, was killed, or a test closed it. Later tests get a new one. "
                    + "If this recurs, look for a lack of memory, or run fewer tests in parallel.");
            }
        }
    }

    private async Task<SharedBrowser> GetAsync(BrowserChoice choice)
    {
        var shared = await pool.GetAsync(choice).ConfigureAwait(false);
        used[shared.Browser] = choice.Server;
        return shared;
    }
}
