using Microsoft.Playwright;
using SafeTest.Artifacts;
using SafeTest.Browsers;
using SafeTest.Reuse;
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
    private readonly List<Closer> opened = [];
    private MountWish? wish;
    private bool needsOwnPage;
    private string? closedBecause;
    private Task? closing;

    public TestBrowsing(TestScope test, TestApp app, Settings settings, Func<BrowserNewContextOptions> options)
    {
        (this.test, this.app, this.settings) = (test, app, settings);
        evidence = test.Feature<Evidence>();

        // On the pool, since the Page and Context properties block until these are done.
        context = new(() => Task.Run(() => OpenFirstAsync(options())));
        page = new(() => Task.Run(async () => await context.Value is var first && Tenancy is null ? await first.NewPageAsync() : Tenancy!.Page));
    }

    private delegate Task Closer(string reason, bool hasFailed, bool isReported);

    public Task<IBrowserContext> Context => context.Value;

    public Task<IPage> Page => page.Value;

    public Task<SharedBrowser> Browser => SharedBrowser.GetAsync(BrowserChoice.From(settings));

    /// <summary>Whether the test may have a reused page. It is asked when the test first needs one.</summary>
    public required Func<bool> ReusesPage { get; init; }

    /// <summary>Set once the test has a reused page.</summary>
    public Tenancy? Tenancy { get; private set; }

    /// <summary>The test's page, which if it has none yet is chosen for what it is about to show.</summary>
    /// <param name="mount">Null for what loads a document in any case.</param>
    public Task<IPage> PageFor(MountWish? mount)
    {
        (wish, needsOwnPage) = (mount, mount is null);
        return Page;
    }

    public async Task<IBrowserContext> NewContextAsync(BrowserNewContextOptions? given) => await OpenAsync(await RecipeAsync(given).ConfigureAwait(false)).ConfigureAwait(false);

    /// <summary>Saves what the contexts have to show, and closes them. Whatever the test awaits in them fails with this reason. A second call waits for the first.</summary>
    public Task CloseAsync(string reason, bool hasFailed, bool isReported = true)
    {
        lock (opened)
        {
            closedBecause ??= reason;
            return closing ??= Task.WhenAll(opened.Select(close => Task.Run(() => close(reason, hasFailed, isReported))));
        }
    }

    private async Task<ContextRecipe> RecipeAsync(BrowserNewContextOptions? given)
    {
        var launching = Browser;
        var running = app.Exists ? await app.Running.ConfigureAwait(false) : null;
        var options = given is null ? new BrowserNewContextOptions() : new BrowserNewContextOptions(given);
        options.BaseURL ??= running?.Address.ToString();
        if (settings.Video != Keep.Never || options.RecordVideoDir is not null)
        {
            Ffmpeg.RequireFor(settings.Browser);
        }

        return new(await launching.ConfigureAwait(false), options, settings.Trace);
    }

    private async Task<IBrowserContext> OpenFirstAsync(BrowserNewContextOptions? given)
    {
        var recipe = await RecipeAsync(given).ConfigureAwait(false);
        if (needsOwnPage || !ReusesPage() || !Tenancy.IsPossible(recipe, test))
        {
            return await OpenAsync(recipe).ConfigureAwait(false);
        }

        var tenancy = Tenancy = await Tenancy.BeginAsync(recipe, wish, test, settings).ConfigureAwait(false);
        await StartAsync(tenancy.StartAsync(), tenancy.EndAsync).ConfigureAwait(false);
        settings.Playwright.SetTimeouts(tenancy.Page.Context);
        return tenancy.Page.Context;
    }

    private async Task<IBrowserContext> OpenAsync(ContextRecipe recipe)
    {
        recipe.Options.RecordVideoDir ??= settings.Video == Keep.Never ? null : evidence.Scratch;
        var watched = await recipe.OpenAsync(test, Scripts.BeforeEachPage).ConfigureAwait(false);
        var recorder = new ContextRecorder(watched, evidence, settings.Trace, settings.Video);
        await StartAsync(recorder.StartAsync(), (reason, hasFailed, isReported) => recorder.CloseAsync(reason, hasFailed && isReported)).ConfigureAwait(false);
        settings.Playwright.SetTimeouts(watched.Context);
        return watched.Context;
    }

    private async Task StartAsync(Task starting, Closer close)
    {
        lock (opened)
        {
            if (closing is null)
            {
                opened.Add(close);
            }
            else
            {
                starting = DiscardAsync();
            }
        }

        await starting.ConfigureAwait(false);

        // The test has crashed or timed out in the meantime.
        async Task DiscardAsync()
        {
            await close(closedBecause!, hasFailed: true, isReported: false).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            if (test.HasEnded)
            {
                evidence.DeleteRecordings();
            }
        }
    }
}
