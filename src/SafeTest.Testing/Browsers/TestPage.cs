using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Reuse;
using SafeTest.Core.Tests;

namespace SafeTest.Browsers;

/// <summary>A test's own context and page: a reused page, a spare one or a new one. Nothing is opened until the test needs it.</summary>
internal sealed class TestPage
{
    private readonly TestState test;
    private readonly TestApps apps;
    private readonly TestContexts contexts;
    private readonly Lazy<Task<ContextRecipe>> recipe;
    private readonly Lazy<Task<IBrowserContext>> context;
    private readonly Lazy<Task<IPage>> page;
    private IPage? pageOfContext;
    private MountWish? wish;
    private bool needsNewDocument;
    private volatile bool wantsPage;

    public TestPage(TestState test, TestApps apps, TestContexts contexts, Func<Task<BrowserNewContextOptions>> completeOptions)
    {
        this.test = test;
        this.apps = apps;
        this.contexts = contexts;

        // On the pool, since the test's Page and Context properties block until these are done.
        recipe = new(() => Task.Run(() => contexts.RecipeAsync(completeOptions)));
        context = new(() => Task.Run(OpenContextAsync));
        page = new(() => Task.Run(OpenPageAsync));
    }

    public required PagePool Pool { get; init; }

    public required SparePages Spares { get; init; }

    /// <summary>Whether the test may have a reused page. It is asked when the test first needs a page.</summary>
    public required Func<bool> MayReuse { get; init; }

    /// <summary>Set once the test has a reused page.</summary>
    public PageLease? Lease { get; private set; }

    /// <inheritdoc cref="CircuitWatch.Checked"/>
    public Task CircuitsChecked => contexts.CircuitsChecked;

    /// <summary>The page, if the test has opened it.</summary>
    public IPage? Opened => page is { IsValueCreated: true, Value.IsCompletedSuccessfully: true } ? page.Value.Result : null;

    public Task<IBrowserContext> GetContextAsync() => context.Value;

    public Task<IPage> GetAsync()
    {
        wantsPage = true;
        return page.Value;
    }

    /// <summary>The page. If the test has none yet, it is chosen for what it is about to show.</summary>
    /// <param name="mount">Null for what loads a document in any case.</param>
    public Task<IPage> GetForAsync(MountWish? mount)
    {
        wish = mount;
        needsNewDocument = mount is null;
        return GetAsync();
    }

    /// <summary>Whether JavaScript is on in the page. This opens no page.</summary>
    public async Task<bool> RunsScriptsAsync() => (await recipe.Value.ConfigureAwait(false)).RunsScripts;

    private async Task<IPage> OpenPageAsync()
    {
        var opened = await context.Value.ConfigureAwait(false);
        return pageOfContext ?? await opened.NewPageAsync().ConfigureAwait(false);
    }

    private async Task<IBrowserContext> OpenContextAsync()
    {
        var own = await recipe.Value.ConfigureAwait(false);

        // An app in another process knows a test by its own token only, which a page that was opened earlier does not have.
        if (apps.RunsElsewhere)
        {
            return await contexts.OpenAsync(own).ConfigureAwait(false);
        }

        if (!needsNewDocument && MayReuse() && PageLease.IsPossible(own, test))
        {
            Lease = await PageLease.BeginAsync(Pool, own, wish, test).ConfigureAwait(false);
            pageOfContext = Lease.Page;
            return await contexts.AdoptAsync(Lease, own.Settings).ConfigureAwait(false);
        }

        if (wantsPage && contexts.MayOpenAhead(own) && await Spares.TakeAsync(own).ConfigureAwait(false) is { } spare)
        {
            pageOfContext = spare.Page;
            return await contexts.AdoptAsync(spare, own.Settings).ConfigureAwait(false);
        }

        return await contexts.OpenAsync(own).ConfigureAwait(false);
    }
}
