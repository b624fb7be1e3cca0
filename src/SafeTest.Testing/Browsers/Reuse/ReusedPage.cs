using Microsoft.Playwright;
using SafeTest.AspNetCore.Circuits;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Driver;
using SafeTest.Core;
using SafeTest.Core.Points;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Reuse;

/// <summary>A page, in a context of its own, that one test after another mounts into.</summary>
internal sealed class ReusedPage
{
    // Playwright and the browser keep something of every request, trace chunk and handle until the context closes.
    private const int MostTests = 500;

    private static readonly string Script = Scripts.BeforeEachPage + Scripts.Read("pendingWork.js") + Scripts.Read("keptPage.js");

    private volatile string? spoiled;
    private volatile PageUse? use;
    private Action[] restorers = [];
    private int tests;

    private ReusedPage(ContextRecipe recipe)
    {
        Recipe = recipe;
        PageScope = new(TestScope.Create(OnCrash));
        PageScope.CalledLate += LateCalls.Note;
        PageScope.Own.Feature<TestCircuits>().Disconnected += () => Spoil("it loaded another document, or lost its circuit");
    }

    public ContextRecipe Recipe { get; }

    public PageScope PageScope { get; }

    public WatchedContext Watched { get; private set; } = null!;

    public IPage Page { get; private set; } = null!;

    /// <summary>Null until a mount has loaded the app.</summary>
    public PageShell? Shell { get; set; }

    /// <summary>The cookies as they were once the page had loaded.</summary>
    public IReadOnlyList<BrowserContextCookiesResult> Cookies { get; set; } = [];

    /// <summary>Why no other test can have this page, if that is so.</summary>
    public string? Spoiled => spoiled ?? (Page.IsClosed ? "the page was closed" : null);

    public bool IsWornOut => tests >= MostTests;

    public static Task<ReusedPage> OpenAsync(ContextRecipe recipe) => Detached.Run(async () =>
    {
        var kept = new ReusedPage(recipe);
        try
        {
            kept.Watched = await recipe.OpenAsync(kept.PageScope.Own, Script);
            kept.Watch(kept.Page = await kept.Watched.Context.NewPageAsync());

            // That call would otherwise pass for the first test's.
            await kept.Watched.Pages.Single().Attached;
            return kept;
        }
        catch
        {
            kept.PageScope.Own.End();
            throw;
        }
    });

    public void Spoil(string reason) => spoiled ??= reason;

    /// <summary>Notes what is done through Playwright from now on.</summary>
    public PageUse BeginUse()
    {
        tests++;
        return use = new();
    }

    /// <summary>Stops noting calls, and takes the test's event handlers and time limits off the page and its context.</summary>
    public void EndUse()
    {
        use = null;
        Array.ForEach(restorers, restore => restore());
    }

    public async Task CloseAsync(string reason)
    {
        var errors = new ErrorList();
        await errors.RunAsync(() => Watched.CloseAsync(reason)).ConfigureAwait(false);
        errors.Run(() => PageScope.Test?.Feature<HeldCalls>().Release());
        await errors.RunAsync(PageScope.Own.Feature<TestCircuits>().EndAsync).ConfigureAwait(false);
        PageScope.Own.End();
        errors.ThrowIfAny();
    }

    private void Watch(IPage page)
    {
        page.Crash += (_, _) => Spoil("the page crashed");
        page.Context.Page += (_, _) => Spoil("it opened another page");
        page.DOMContentLoaded += (_, _) =>
        {
            if (!PageScope.IsLoading)
            {
                Spoil("it loaded another document");
            }
        };
        restorers = [PlaywrightInternals.Remember(page), PlaywrightInternals.Remember(page.Context)];
        PlaywrightInternals.Listen(page.Context, call =>
        {
            // A loop that an earlier test has left running would otherwise click in this test's mount.
            if (TestScope.Current is { } caller && caller.PageScope == PageScope && caller != PageScope.Own && caller != PageScope.Test)
            {
                throw new PlaywrightException("The test has ended.");
            }

            use?.Add(call);
        });
    }

    private void OnCrash(Crash crash)
    {
        Spoil("the app crashed in it");
        var isLate = TestScope.OwnerOf(crash.Exception) is { HasEnded: true } thrower && thrower.PageScope == PageScope;
        PageScope.Test?.ReportCrash(isLate ? crash with { Place = $"{crash.Place}, from work that an earlier test left running in this reused page" } : crash);
    }
}
