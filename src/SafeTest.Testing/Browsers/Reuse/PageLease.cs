using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Driver;
using SafeTest.Core;
using SafeTest.Core.Tests;

namespace SafeTest.Browsers.Reuse;

/// <summary>
/// One test's time in a reused page. If SafeTest cannot be sure of cleaning the page, the page is spoiled:
/// the test goes on in it as in an ordinary page, and closes it at the end.
/// </summary>
internal sealed class PageLease
{
    private static readonly TimeSpan CleaningLimit = TimeSpan.FromSeconds(10);

    private readonly PagePool pool;
    private readonly ReusedPage reused;
    private readonly ReusedMount mounts;
    private readonly TestState test;
    private readonly ContextRecorder recorder;
    private readonly LateCalls lateCalls;
    private PageUse use = new();
    private IScriptedMount? scripted;

    private PageLease(PagePool pool, ReusedPage reused, TestState test, ContextSettings settings)
    {
        this.pool = pool;
        this.reused = reused;
        this.test = test;
        mounts = new(reused);
        recorder = new(reused.Watched, test.Evidence, settings.Trace, settings.Video);
        lateCalls = new(test);
        reused.Scope.CalledLate += lateCalls.Note;
        reused.Scope.GiveTo(test.Scope);
    }

    public IPage Page => reused.Page;

    private bool HasCrashed => test.Crashes.HasSeenAny;

    private string? ReplacedService => test.Replacements.Any ? "it replaced a service" : null;

    /// <summary>Whether the test can have a reused page. If it cannot, the reason goes into the test's output.</summary>
    public static bool IsPossible(ContextRecipe recipe, TestState test)
    {
        var obstacle = recipe switch
        {
            _ when !PlaywrightInternals.AreKnown => "SafeTest does not know this version of Playwright. Update the SafeTest packages",
            { Records: true } => "its context records a video or a HAR file of its own",
            { RunsScripts: false } => "its context has JavaScript off",
            _ when test.Replacements.Any => "it replaces a service",
            _ => null,
        };
        if (obstacle is not null)
        {
            test.Evidence.Notes.Enqueue($"[ReusePage] gave this test a new page, since {obstacle}.");
        }

        return obstacle is null;
    }

    public static async Task<PageLease> BeginAsync(PagePool pool, ContextRecipe recipe, MountWish? wish, TestState test)
    {
        try
        {
            var reused = pool.Take(recipe, wish) ?? await ReusedPage.OpenAsync(recipe).ConfigureAwait(false);
            return new(pool, reused, test, recipe.Settings);
        }
        catch
        {
            pool.Return(null);
            throw;
        }
    }

    public async Task StartAsync()
    {
        await recorder.StartAsync(reused.Page).ConfigureAwait(false);
        use = reused.BeginUse();
    }

    /// <summary>Gets the page ready for a mount, by clearing it or by loading the app.</summary>
    /// <param name="wish">The mount.</param>
    /// <param name="open">Opens its address as for any mount.</param>
    /// <param name="show">Runs what shows the mount in a running page, within the test's time limit.</param>
    public async Task MountAsync(MountWish wish, Func<Task> open, Func<Func<Task>, Task> show)
    {
        var fits = reused.Shell is { } shell && shell.Fits(wish) && (shell.HasRouter || reused.Page.Url == shell.Url.AbsoluteUri);
        await UndoEarlierUseAsync(fits).ConfigureAwait(false);
        scripted = wish.Scripted;
        if (reused.Spoiled is not null || (!fits && reused.Shell is not null))
        {
            Spoil("it used Page or Context before a mount that needed another document");
            await open().ConfigureAwait(false);
            return;
        }

        if (!fits)
        {
            await mounts.LoadAsync(wish, open).ConfigureAwait(false);
            Spoil(FaultOfLoading());

            // After a crash that the test expects, there may be nothing left to show the mount in.
            if (reused.Shell is null || HasCrashed)
            {
                return;
            }
        }

        await show(() => mounts.ShowAsync(wish)).ConfigureAwait(false);
    }

    /// <inheritdoc cref="ReusedPage.Spoil"/>
    public void Spoil(string? reason) => reused.Spoil(reason);

    /// <summary>Saves the test's recordings. Then cleans the page for the next test, or else closes it.</summary>
    public async Task EndAsync(string reason, bool hasFailed, bool isReported)
    {
        var errors = new ErrorList();
        errors.Run(reused.EndUse);
        await errors.RunAsync(() => recorder.StopAsync(hasFailed && isReported)).ConfigureAwait(false);
        Spoil(HasCrashed ? "the app crashed in it" : use.LastingChange ?? use.Unfinished ?? ReplacedService ?? scripted?.LastingChange);

        var isClean = false;
        if (!hasFailed && errors.All is [] && !reused.IsWornOut && reused.Spoiled is null)
        {
            await errors.RunAsync(async () => isClean = await TryCleanAsync().ConfigureAwait(false)).ConfigureAwait(false);
        }

        if (!hasFailed && reused.Spoiled is { } why)
        {
            test.Evidence.Notes.Enqueue($"[ReusePage] could not keep this test's page, since {why}.");
        }

        if (isClean)
        {
            reused.Watched.Evidence = null;
            reused.Scope.Release();
        }
        else
        {
            await errors.RunAsync(() => reused.CloseAsync(reason, test.HeldCalls)).ConfigureAwait(false);
        }

        reused.Scope.CalledLate -= lateCalls.Note;
        pool.Return(isClean ? reused : null);
        errors.ThrowIfAny();
    }

    /// <summary>Clears what the test has shown before this mount, or spoils the page if that cannot be done.</summary>
    private async Task UndoEarlierUseAsync(bool fits)
    {
        var hasActed = use.HasActed;
        Spoil(use.LastingChange ?? ReplacedService);
        if (!hasActed || reused.Spoiled is not null)
        {
            return;
        }

        if (!fits)
        {
            Spoil("it needed another document after it had used the page");
        }
        else if (await new PageReset(reused, use).HasOtherCookiesAsync().ConfigureAwait(false))
        {
            Spoil("it changed the cookies before it mounted");
        }
        else
        {
            Spoil(await mounts.ClearAsync().ConfigureAwait(false));
        }
    }

    /// <returns>Why the page that has just loaded is of no use to a later test, or null.</returns>
    private string? FaultOfLoading()
    {
        if (reused.Shell is not { } shell)
        {
            return "its mount was not interactive";
        }

        if (test.Overrides.All.FirstOrDefault(point => shell.Called.Contains(point.Info.Key.Id)) is { } overridden)
        {
            return $"the page calls {overridden.Info.Name} as it loads";
        }

        return use.HasFakedResponses ? "one of its routes answered while the page was loading" : null;
    }

    private async Task<bool> TryCleanAsync()
    {
        try
        {
            await CleanAsync().WaitAsync(CleaningLimit).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException or ObjectDisposedException)
        {
            Spoil($"it could not be cleaned ({exception.Message.Split('\n')[0].TrimEnd('.')})");
        }

        return reused.Spoiled is null;
    }

    private async Task CleanAsync()
    {
        if (reused.Shell is not null)
        {
            Spoil(await mounts.ClearAsync().ConfigureAwait(false));
        }
        else if (use.HasActed)
        {
            Spoil("it used the page and mounted nothing");
        }

        test.HeldCalls.Release();
        Spoil(reused.Spoiled ?? await new PageReset(reused, use).RunAsync().ConfigureAwait(false));
    }
}
