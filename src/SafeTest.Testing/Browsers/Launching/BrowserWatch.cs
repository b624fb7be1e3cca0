using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace SafeTest.Browsers.Launching;

/// <summary>The browsers that one test has used. Playwright says only that a page has closed when one dies, or the connection to it drops.</summary>
internal sealed class BrowserWatch
{
    private readonly ConcurrentDictionary<IBrowser, BrowserServer?> used = new();

    public void Add(IBrowser browser, BrowserServer? server) => used[browser] = server;

    /// <summary>Throws if the test has failed and has lost its browser.</summary>
    public void Verify(bool hasFailed)
    {
        if (hasFailed && used.FirstOrDefault(each => !each.Key.IsConnected) is { Key: not null } lost)
        {
            throw lost.Value?.Lost() ?? new SafeTestException(
                "The browser ended during this test: it crashed, was killed, or a test closed it. Later tests get a new one. If this recurs, look for a lack of memory, or run fewer tests in parallel.");
        }
    }
}
