using Microsoft.Playwright;
using SafeTest.AspNetCore.Circuits;
using SafeTest.Blazor.Staging;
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

    private readonly TestCircuits circuits;
    private readonly ReusedStageSlot stageSlot;
    private volatile string? spoiled;
    private volatile PageUse? use;
    private SavedHandlers[] handlers = [];
    private int tests;

    private ReusedPage(ContextRecipe recipe)
    {
        Recipe = recipe;
        Scope = new(TestScope.Create(OnCrash));
        stageSlot = Scope.Own.Feature<ReusedStageSlot>();
        circuits = Scope.Own.Feature<TestCircuits>();
        circuits.Disconnected += () => Spoil("it loaded another document, or lost its circuit");
    }

    public ContextRecipe Recipe { get; }

    public PageScope Scope { get; }

    public WatchedContext Watched { get; private set; } = null!;

    public IPage Page { get; private set; } = null!;

    /// <summary>Where mounts go, if the page runs on a circuit.</summary>
    public ReusedStage? StageOnCircuit => Scope.Own.HasEnded ? null : stageSlot.Stage;

    /// <summary>Null until a mount has loaded the app.</summary>
    public PageShell? Shell { get; set; }

    /// <summary>The cookies as they were once the page had loaded.</summary>
    public IReadOnlyList<BrowserContextCookiesResult> Cookies { get; set; } = [];

    /// <summary>Why no other test can have this page, or null if one can.</summary>
    public string? Spoiled => spoiled ?? (Page.IsClosed ? "the page was closed" : null);

    public bool IsWornOut => tests >= MostTests;

    public static Task<ReusedPage> OpenAsync(ContextRecipe recipe) => Detached.Run(async () =>
    {
        var reused = new ReusedPage(recipe);
        try
        {
            reused.Watched = await recipe.OpenAsync(reused.Scope.Own, Script);
            reused.Page = await reused.Watched.Context.NewPageAsync();
            reused.Watch();

            // The call that attaches DevTools would otherwise pass for the first test's.
            await reused.Watched.Pages.Single().Attached;
            return reused;
        }
        catch
        {
            reused.Scope.Own.End();
            throw;
        }
    });

    /// <summary>Rules the page out for later tests. The first reason stays, and null changes nothing.</summary>
    public void Spoil(string? reason)
    {
        if (reason is not null)
        {
            spoiled ??= reason;
        }
    }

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
        Array.ForEach(handlers, saved => saved.Restore());
    }

    /// <param name="reason">What the calls that are still awaited in the page fail with.</param>
    /// <param name="held">The held calls of the test that has the page. Its circuit would wait for them.</param>
    public async Task CloseAsync(string reason, HeldCalls? held = null)
    {
        var errors = new ErrorList();
        await errors.RunAsync(() => Watched.CloseAsync(reason)).ConfigureAwait(false);
        errors.Run(() => held?.Release());
        await errors.RunAsync(circuits.EndAsync).ConfigureAwait(false);
        Scope.Own.End();
        errors.ThrowIfAny();
    }

    private void Watch()
    {
        Page.Crash += (_, _) => Spoil("the page crashed");
        Page.Context.Page += (_, _) => Spoil("it opened another page");
        Page.DOMContentLoaded += (_, _) => Spoil(Scope.IsLoading ? null : "it loaded another document");
        handlers = [new(Page), new(Page.Context)];
        DriverCalls.Listen(Page.Context, OnCall);
    }

    private void OnCall(DriverCall call)
    {
        // A loop that an earlier test has left running would otherwise click in this test's mount.
        if (TestScope.Current is { } caller && caller.PageScope == Scope && caller != Scope.Own && caller != Scope.Test)
        {
            throw new PlaywrightException("The test has ended.");
        }

        use?.Add(call);
    }

    private void OnCrash(Crash crash)
    {
        Spoil("the app crashed in it");
        if (TestScope.OwnerOf(crash.Exception) is { HasEnded: true } thrower && thrower.PageScope == Scope)
        {
            crash = crash with { Place = $"{crash.Place}, from work that an earlier test left running in this reused page" };
        }

        Scope.Test?.ReportCrash(crash);
    }
}
