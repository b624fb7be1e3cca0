using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace SafeTest.Browsers;

/// <summary>The remote browsers that one test has used. Playwright says only that a page has closed when the connection to one drops.</summary>
internal sealed class BrowserWatch
{
    private readonly ConcurrentDictionary<IBrowser, BrowserServer> used = new();

    public void Add(IBrowser browser, BrowserServer server) => used[browser] = server;

    /// <summary>Throws if the test has failed and has lost its browser.</summary>
    public void Verify(bool hasFailed)
    {
        if (hasFailed && used.FirstOrDefault(each => !each.Key.IsConnected).Value is { } server)
        {
            throw server.Lost();
        }
    }
}
