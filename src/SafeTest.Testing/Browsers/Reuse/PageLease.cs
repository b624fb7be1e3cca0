using Microsoft.Playwright;
using SafeTest.Blazor.Services;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Driver;
using SafeTest.Core;
using SafeTest.Core.Crashes;
using SafeTest.Core.Evidence;
using SafeTest.Core.Points;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Reuse;

/// <summary>One test's time in a reused page. Whatever is in doubt spoils the page: the test then has it as an ordinary one, and closes it.</summary>
internal sealed class PageLease
{
    private static readonly TimeSpan CleaningLimit = TimeSpan.FromSeconds(10);

    private readonly ReusedPage kept;
    private readonly ReusedMount mounts;
    private readonly TestScope test;
    private readonly ContextRecorder recorder;
    private PageUse use = new();

    private PageLease(ReusedPage kept, TestScope test, Settings settings)
    {
        (this.kept, this.test, mounts) = (kept, test, new(kept));
        recorder = new(kept.Watched, test.Feature<TestEvidence>(), settings.Trace, settings.Video);
        kept.PageScope.GiveTo(test);
    }

    public IPage Page => kept.Page;

    private bool HasCrashed => test.Feature<CrashWatch>().HasSeenAny;

    private string? ReplacedService => test.Feature<ServiceReplacements>().Any ? "it replaced a service" : null;

    /// <summary>Notes the reason in the test's output if it is not.</summary>
    public static bool IsPossible(ContextRecipe recipe, TestScope test)
    {
        var obstacle = !PlaywrightInternals.AreKnown ? "SafeTest does not know this version of Playwright. Update the SafeTest packages"
            : recipe.Records ? "its context records a video or a HAR file of its own"
            : !recipe.RunsScripts ? "its context has JavaScript off"
            : test.Feature<ServiceReplacements>().Any ? "it replaces a service"
            : null;
        if (obstacle is not null)
        {
            test.Feature<TestEvidence>().Notes.Enqueue($"[ReusePage] gave this test a new page, since {obstacle}.");
        }

        return obstacle is null;
    }

    public static async Task<PageLease> BeginAsync(ContextRecipe recipe, MountWish? wish, TestScope test, Settings settings)
    {
        try
        {
            return new(PagePool.Take(recipe, wish) ?? await ReusedPage.OpenAsync(recipe).ConfigureAwait(false), test, settings);
        }
        catch
        {
            PagePool.Return(null);
            throw;
        }
    }

    public async Task StartAsync()
    {
        await recorder.StartAsync(kept.Page).ConfigureAwait(false);
        use = kept.BeginUse();
    }

    /// <summary>Gets the page ready for a mount, by clearing it or by loading the app.</summary>
    /// <param name="wish">The mount.</param>
    /// <param name="open">Opens its address as for any mount.</param>
    /// <param name="show">Runs what shows the mount in a running page, within the test's time limit.</param>
    public async Task MountAsync(MountWish wish, Func<Task> open, Func<Func<Task>, Task> show)
    {
        var fits = kept.Shell?.Fits(wish) == true && (kept.Shell.HasRouter || kept.Page.Url == kept.Shell.Url.AbsoluteUri);
        var hasActed = use.HasActed;
        Spoil(use.LastingChange ?? ReplacedService ?? (hasActed && !fits ? "it needed another document after it had used the page" : null));
        if (hasActed && kept.Spoiled is null)
        {
            Spoil(await new PageReset(kept, use).HasOtherCookiesAsync().ConfigureAwait(false) ? "it changed the cookies before it mounted" : await mounts.ClearAsync().ConfigureAwait(false));
        }

        if (kept.Spoiled is not null || (!fits && kept.Shell is not null))
        {
            Spoil("it used Page or Context before a mount that needed another document");
            await open().ConfigureAwait(false);
            return;
        }

        if (!fits)
        {
            await mounts.LoadAsync(wish, open).ConfigureAwait(false);
            var inShell = test.Feature<TestOverrides>().All.FirstOrDefault(point => kept.Shell?.Asked.Contains(point.Info.Key.Id) == true);
            Spoil(kept.Shell is null ? "its mount was not interactive"
                : inShell is not null ? $"the page calls {inShell.Info.Name} as it loads"
                : use.HasFakedResponses ? "one of its routes answered while the page was loading" : null);
        }

        // After a crash that the test expects, there may be nothing left to show the mount in.
        await (kept.Shell is null || (!fits && HasCrashed) ? Task.CompletedTask : show(() => mounts.ShowAsync(wish))).ConfigureAwait(false);
    }

    public void Spoil(string? reason)
    {
        if (reason is not null)
        {
            kept.Spoil(reason);
        }
    }

    /// <summary>Saves the test's recordings. Then cleans the page for the next test, or else closes it.</summary>
    public async Task EndAsync(string reason, bool hasFailed, bool isReported)
    {
        var errors = new ErrorList();
        errors.Run(kept.EndUse);
        await errors.RunAsync(() => recorder.StopAsync(hasFailed && isReported)).ConfigureAwait(false);
        Spoil(HasCrashed ? "the app crashed in it" : use.LastingChange ?? use.LooseEnd ?? ReplacedService);
        var isClean = false;
        if (!hasFailed && errors.All is [] && !kept.IsWornOut && kept.Spoiled is null)
        {
            await errors.RunAsync(async () => isClean = await CleanAsync().ConfigureAwait(false)).ConfigureAwait(false);
        }

        if (!hasFailed && kept.Spoiled is { } why)
        {
            test.Feature<TestEvidence>().Notes.Enqueue($"[ReusePage] could not keep this test's page, since {why}.");
        }

        if (isClean)
        {
            kept.Watched.Evidence = null;
            kept.PageScope.Release();
        }
        else
        {
            await errors.RunAsync(() => kept.CloseAsync(reason)).ConfigureAwait(false);
        }

        PagePool.Return(isClean ? kept : null);
        errors.ThrowIfAny();
    }

    private async Task<bool> CleanAsync()
    {
        try
        {
            await RunAsync().WaitAsync(CleaningLimit).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException or ObjectDisposedException)
        {
            Spoil($"it could not be cleaned ({exception.Message.Split('\n')[0].TrimEnd('.')})");
        }

        return kept.Spoiled is null;

        async Task RunAsync()
        {
            Spoil(kept.Shell is null ? (use.HasActed ? "it used the page and mounted nothing" : null) : await mounts.ClearAsync().ConfigureAwait(false));
            test.Feature<HeldCalls>().Release();
            Spoil(kept.Spoiled ?? await new PageReset(kept, use).RunAsync().ConfigureAwait(false));
        }
    }
}
