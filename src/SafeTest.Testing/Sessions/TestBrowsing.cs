using Microsoft.Playwright;
using SafeTest.Artifacts;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers;
using SafeTest.Runtime;
using SafeTest.Setup;
using SafeTest.SignIn;

namespace SafeTest.Sessions;

/// <summary>One test's browser contexts. None is opened, and no browser or app is started, until the test needs it.</summary>
internal sealed class TestBrowsing
{
    private readonly TestScope test;
    private readonly TestApp app;
    private readonly Settings settings;
    private readonly TestSetup setup;
    private readonly Lazy<Task<IBrowserContext>> context;
    private readonly Lazy<Task<IPage>> page;
    private readonly Evidence evidence;
    private readonly List<ContextRecorder> opened = [];
    private string? closedBecause;
    private Task? closing;

    public TestBrowsing(TestScope test, TestApp app, Settings settings, TestSetup setup, Func<BrowserNewContextOptions> options)
    {
        (this.test, this.app, this.settings, this.setup) = (test, app, settings, setup);
        evidence = test.Feature<Evidence>();

        // On the pool, since the Page and Context properties block until these are done.
        context = new(() => Task.Run(() => NewContextAsync(options, setup.Role)));
        page = new(() => Task.Run(async () => await (await context.Value).NewPageAsync()));
    }

    public Task<IBrowserContext> Context => context.Value;

    public Task<IPage> Page => page.Value;

    /// <summary>The test's page, if it has opened one.</summary>
    public IPage? OpenedPage => page is { IsValueCreated: true, Value.IsCompletedSuccessfully: true } ? page.Value.Result : null;

    public Task<SharedBrowser> Browser => SharedBrowser.GetAsync(BrowserChoice.From(settings));

    public async Task<IBrowserContext> NewContextAsync(Func<BrowserNewContextOptions> given, SignedInAsAttribute? role)
    {
        var launching = Browser;
        var options = await FinalOptionsAsync(given, role).ConfigureAwait(false);
        var browser = await launching.ConfigureAwait(false);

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

    /// <summary>All of a context's options but the test's token: the test's own, the set-up class's, the app's address and the role's stored sign-in.</summary>
    private async Task<BrowserNewContextOptions> FinalOptionsAsync(Func<BrowserNewContextOptions> given, SignedInAsAttribute? role)
    {
        await setup.BeginRunAsync().ConfigureAwait(false);
        var running = app.Exists ? await setup.AppAsync(app).ConfigureAwait(false) : null;
        var options = settings.Options.Context.Under(given());
        options.BaseURL ??= running?.Address.ToString();
        options.IgnoreHTTPSErrors ??= settings.Options.App.Started?.Certificate is null ? null : true;
        if (role is not null)
        {
            options.StorageState = (options.StorageState ?? options.StorageStatePath) is null ? await setup.SignInAsync(role).ConfigureAwait(false) : throw new SafeTestException(
                $"The context is to be signed in as '{role.Role}', and its options have a storage state of their own. Remove that, or mark the test [SignedOut].");
        }

        test.Feature<Credentials>().Note(options, settings.Options.Context.Defaults(), role is null ? null : options.StorageState);
        return options;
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
