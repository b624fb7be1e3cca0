using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers;
using SafeTest.Hosting;
using SafeTest.Runtime;

namespace SafeTest.Sessions;

/// <summary>One test's browser contexts. None is opened, and no browser or app is started, until the test needs it.</summary>
internal sealed class TestBrowsing
{
    private readonly TestScope test;
    private readonly Assembly tests;
    private readonly Settings settings;
    private readonly Lazy<Task<IBrowserContext>> context;
    private readonly Lazy<Task<IPage>> page;
    private readonly ConcurrentQueue<IBrowserContext> opened = new();
    private volatile string? closedBecause;

    public TestBrowsing(TestScope test, Assembly tests, Settings settings, Func<BrowserNewContextOptions> options)
    {
        (this.test, this.tests, this.settings) = (test, tests, settings);

        // On the pool, since the Page and Context properties block until these are done.
        context = new(() => Task.Run(() => NewContextAsync(options())));
        page = new(() => Task.Run(async () => await (await context.Value).NewPageAsync()));
    }

    public Task<IBrowserContext> Context => context.Value;

    public Task<IPage> Page => page.Value;

    public Task<SharedBrowser> Browser => SharedBrowser.GetAsync(BrowserChoice.From(settings));

    public async Task<IBrowserContext> NewContextAsync(BrowserNewContextOptions? given)
    {
        var launching = Browser;
        var app = RunningApp.IsNamedBy(tests) ? await RunningApp.OfAsync(tests).ConfigureAwait(false) : null;
        var browser = await launching.ConfigureAwait(false);

        var options = given is null ? new BrowserNewContextOptions() : new BrowserNewContextOptions(given);
        options.BaseURL ??= app?.Address.ToString();
        options.UserAgent = TestToken.UserAgent(options.UserAgent ?? browser.UserAgent, test);
        var created = await browser.Browser.NewContextAsync(options).ConfigureAwait(false);
        opened.Enqueue(created);
        await created.AddInitScriptAsync(Scripts.BeforeEachPage).ConfigureAwait(false);

        // The test may have crashed or timed out in the meantime.
        if (closedBecause is { } reason)
        {
            await CloseAsync(reason).ConfigureAwait(false);
        }

        return created;
    }

    /// <summary>Closes all contexts. Whatever the test awaits in them fails with this reason.</summary>
    public async Task CloseAsync(string reason)
    {
        closedBecause ??= reason;
        while (opened.TryDequeue(out var each))
        {
            try
            {
                await each.CloseAsync(new() { Reason = closedBecause }).ConfigureAwait(false);
            }
            catch (PlaywrightException)
            {
                // The browser is gone, and the context with it.
            }
        }
    }
}
