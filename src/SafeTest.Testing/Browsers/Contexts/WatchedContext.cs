using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Core.Evidence;

namespace SafeTest.Browsers.Contexts;

/// <summary>A browser context with SafeTest's scripts in it, whose console goes to the test that has it.</summary>
internal sealed class WatchedContext
{
    private static readonly TimeSpan CloseLimit = TimeSpan.FromSeconds(30);

    private readonly ConcurrentQueue<FailureScreenshot> pages = new();

    private WatchedContext(IBrowserContext context)
    {
        Context = context;
        context.Page += (_, page) => pages.Enqueue(new(page));
        context.Console += (_, message) => Log(message.Type, message.Location.StartsWith(':') ? "" : message.Location, message.Text);
        context.WebError += (_, error) => Log("error", "uncaught", error.Error);
    }

    public IBrowserContext Context { get; }

    public IEnumerable<FailureScreenshot> Pages => pages;

    public TestEvidence? Evidence { get; set; }

    public bool HasLogged { get; set; }

    public bool IsTracing { get; set; }

    public static async Task<WatchedContext> OpenAsync(IBrowser browser, BrowserNewContextOptions options, string script)
    {
        var watched = new WatchedContext(await browser.NewContextAsync(options).ConfigureAwait(false));
        await watched.Context.AddInitScriptAsync(script).ConfigureAwait(false);
        return watched;
    }

    public async Task CloseAsync(string reason)
    {
        try
        {
            await Context.CloseAsync(new() { Reason = reason }).WaitAsync(CloseLimit).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException)
        {
            // The browser is gone or stuck, and the context with it.
        }
    }

    private void Log(string level, string source, string text)
    {
        HasLogged = true;
        Evidence?.Console.Add(level, source, text);
        ChannelWarnings.Note(text, Evidence);
    }
}
