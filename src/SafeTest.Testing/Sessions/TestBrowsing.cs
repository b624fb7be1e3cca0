using Microsoft.Playwright;
using SafeTest.Artifacts;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers;
using SafeTest.Runtime;

namespace SafeTest.Sessions;

/// <summary>One test's browser contexts. None is opened, and no browser or app is started, until the test needs it.</summary>
internal sealed class TestBrowsing
{
    private readonly TestScope test;
    private readonly TestApp app;
    private readonly Settings settings;
    private readonly Lazy<Task<IBrowserContext>> context;
    private readonly Lazy<Task<IPage>> page;
    private readonly Evidence evidence;
    private readonly List<ContextRecorder> opened = [];
    private string? closedBecause;
    private Task? closing;

    public TestBrowsing(TestScope test, TestApp app, Settings settings, Func<BrowserNewContextOptions> options)
    {
        (this.test, this.app, this.settings) = (test, app, settings);
        evidence = test.Feature<Evidence>();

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
        var running = app.Exists ? await app.Running.ConfigureAwait(false) : null;
        var browser = await launching.ConfigureAwait(false);

        var options = given is null ? new BrowserNewContextOptions() : new BrowserNewContextOptions(given);
        options.BaseURL ??= running?.Address.ToString();
        options.UserAgent = TestToken.UserAgent(options.UserAgent ?? browser.UserAgent, test);
        var recorder = new ContextRecorder(evidence, settings.Trace, settings.Video);
        var created = await recorder.OpenAsync(browser.Browser, options).ConfigureAwait(false);
        if (!TryAdd(recorder))
        {
            // The test has crashed or timed out in the meantime.
            await recorder.DiscardAsync(closedBecause!).ConfigureAwait(false);
            if (test.HasEnded)
            {
                evidence.DeleteRecordings();
            }

            return created;
        }

        await Task.WhenAll(created.AddInitScriptAsync(Scripts.BeforeEachPage), recorder.Started).ConfigureAwait(false);
        return created;
    }

    /// <summary>Saves what the contexts have to show, and closes them. Whatever the test awaits in them fails with this reason. A second call waits for the first.</summary>
    public Task CloseAsync(string reason, bool hasFailed)
    {
        lock (opened)
        {
            closedBecause ??= reason;
            return closing ??= Task.WhenAll(opened.Select(each => Task.Run(() => each.CloseAsync(reason, hasFailed))));
        }
    }

    private bool TryAdd(ContextRecorder recorder)
    {
        lock (opened)
        {
            if (closing is null)
            {
                opened.Add(recorder);
            }

            return closing is null;
        }
    }
}
