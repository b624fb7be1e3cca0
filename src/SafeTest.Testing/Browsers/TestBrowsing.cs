using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Launching;
using SafeTest.Browsers.Reuse;
using SafeTest.Browsers.Video;
using SafeTest.Core.Evidence;
using SafeTest.Features.SignIn;
using SafeTest.Lifecycle;
using SafeTest.Runtime;

namespace SafeTest.Browsers;

/// <summary>One test's browser contexts. None is opened, and no browser or app is started, until the test needs it.</summary>
internal sealed class TestBrowsing
{
    private readonly TestScope test;
    private readonly TestApp app;
    private readonly Settings settings;
    private readonly TestSetup setup;
    private readonly Lazy<Task<ContextRecipe>> firstRecipe;
    private readonly Lazy<Task<IBrowserContext>> context;
    private readonly Lazy<Task<IPage>> page;
    private readonly TestEvidence evidence;
    private readonly OpenContexts opened;
    private readonly ConcurrentQueue<CircuitWatch> circuitWatches = new();
    private IPage? readyPage;
    private MountWish? wish;
    private bool needsOwnPage;
    private volatile bool wantsPage;

    public TestBrowsing(TestScope test, TestApp app, Settings settings, TestSetup setup, Func<BrowserNewContextOptions> options)
    {
        (this.test, this.app, this.settings, this.setup) = (test, app, settings, setup);
        (evidence, opened) = (test.Feature<TestEvidence>(), new(test));
        test.Feature<AppLinking>().EnsureAsync = () => RunningApp.RunsElsewhere(settings) ? app.Running : Task.CompletedTask;

        // On the pool, since the Page and Context properties block until these are done.
        firstRecipe = new(() => Task.Run(() => RecipeAsync(options, setup.Role)));
        context = new(() => Task.Run(OpenFirstAsync));
        page = new(() => Task.Run(async () => await context.Value is var first && readyPage is null ? await first.NewPageAsync() : readyPage!));
    }

    public Task<IBrowserContext> Context => context.Value;

    public Task<IPage> Page
    {
        get
        {
            wantsPage = true;
            return page.Value;
        }
    }

    /// <summary>The test's page, if it has opened one.</summary>
    public IPage? OpenedPage => page is { IsValueCreated: true, Value.IsCompletedSuccessfully: true } ? page.Value.Result : null;

    public Task<SharedBrowser> Browser => SharedBrowser.GetAsync(BrowserChoice.From(settings));

    /// <inheritdoc cref="CircuitWatch.Checked"/>
    public Task CircuitsChecked => Task.WhenAll(circuitWatches.Select(watch => watch.Checked));

    /// <summary>Whether the test may have a reused page. It is asked when the test first needs one.</summary>
    public required Func<bool> ReusesPage { get; init; }

    /// <summary>Set once the test has a reused page.</summary>
    public PageLease? PageLease { get; private set; }

    /// <summary>The test's page, which if it has none yet is chosen for what it is about to show.</summary>
    /// <param name="mount">Null for what loads a document in any case.</param>
    public Task<IPage> PageFor(MountWish? mount)
    {
        (wish, needsOwnPage) = (mount, mount is null);
        return Page;
    }

    /// <summary>The browser as the test's own code gets it.</summary>
    public IBrowser ForTest(IBrowser browser) =>
        settings.OwnsContexts ? BrowserContexts.OpenWith(browser, options => NewContextAsync(() => options, null)) : browser;

    /// <summary>Whether JavaScript is on in the test's page. This opens no page.</summary>
    public async Task<bool> RunsScriptsAsync() => (await firstRecipe.Value.ConfigureAwait(false)).RunsScripts;

    public async Task<IBrowserContext> NewContextAsync(Func<BrowserNewContextOptions> given, SignedInAsAttribute? role) =>
        await OpenAsync(await RecipeAsync(given, role).ConfigureAwait(false)).ConfigureAwait(false);

    /// <summary>Saves what the contexts have to show, and closes them. Whatever the test awaits in them fails with this reason. A second call waits for the first.</summary>
    public Task CloseAsync(string reason, bool hasFailed, bool isReported = true) => opened.CloseAsync(reason, hasFailed, isReported);

    private async Task<ContextRecipe> RecipeAsync(Func<BrowserNewContextOptions> given, SignedInAsAttribute? role)
    {
        var launching = Browser;
        await setup.BeginRunAsync().ConfigureAwait(false);
        var running = app.Exists ? await setup.AppAsync(app).ConfigureAwait(false) : null;
        var options = await setup.CompleteAsync(given(), role, test.Feature<Credentials>()).ConfigureAwait(false);
        options.BaseURL ??= running?.Address.ToString();
        if (settings.Video != RecordingMode.Never || options.RecordVideoDir is not null)
        {
            Ffmpeg.RequireFor(settings.Browser);
        }

        return new(await launching.ConfigureAwait(false), options, settings.Trace);
    }

    private async Task<IBrowserContext> OpenFirstAsync()
    {
        var recipe = await firstRecipe.Value.ConfigureAwait(false);

        // An app in another process knows a test by its own token only, which a page that was opened earlier does not have.
        if (RunningApp.RunsElsewhere(settings))
        {
            return await OpenAsync(recipe).ConfigureAwait(false);
        }

        if (!needsOwnPage && ReusesPage() && PageLease.IsPossible(recipe, test))
        {
            var lease = PageLease = await PageLease.BeginAsync(recipe, wish, test, settings).ConfigureAwait(false);
            return await JoinAsync((readyPage = lease.Page).Context, lease.StartAsync(), lease.EndAsync).ConfigureAwait(false);
        }

        // A video would begin before its test, and a headed run would show one window too many.
        var wantsSpare = wantsPage && !recipe.Records && settings is { Video: RecordingMode.Never, Browser.Headed: false };
        return await OpenAsync(recipe, wantsSpare ? await SparePage.TakeAsync(recipe).ConfigureAwait(false) : null).ConfigureAwait(false);
    }

    private async Task<IBrowserContext> OpenAsync(ContextRecipe recipe, SparePage? spare = null)
    {
        spare?.PageScope.GiveTo(test);
        readyPage ??= spare?.Page;
        recipe.Options.RecordVideoDir ??= settings.Video == RecordingMode.Never ? null : evidence.Scratch;
        var watched = spare?.Watched ?? await recipe.OpenAsync(test, Scripts.BeforeEachPage).ConfigureAwait(false);
        var recorder = new ContextRecorder(watched, evidence, settings.Trace, settings.Video);
        return await JoinAsync(watched.Context, recorder.StartAsync(), async (reason, hasFailed, isReported) =>
        {
            try
            {
                await recorder.CloseAsync(reason, hasFailed && isReported).ConfigureAwait(false);
            }
            finally
            {
                spare?.PageScope.Own.End();
            }
        }).ConfigureAwait(false);
    }

    private async Task<IBrowserContext> JoinAsync(IBrowserContext joining, Task starting, ContextEnd end)
    {
        await opened.AddAsync(starting, end).ConfigureAwait(false);
        settings.Playwright.SetTimeouts(joining);
        await app.JoinAsync(joining).ConfigureAwait(false);

        // Without a link, an app that runs elsewhere knows of no test.
        var running = app.Exists ? await app.Running.ConfigureAwait(false) : null;
        if (running is { IsElsewhere: false } or { Link: not null })
        {
            var circuits = new CircuitWatch(test, running);
            circuits.Watch(joining);
            circuitWatches.Enqueue(circuits);
        }

        return joining;
    }
}
