using Microsoft.Playwright;
using SafeTest.Apps.InProcess;
using SafeTest.Blazor.Staging;
using SafeTest.Browsers.Reuse;
using SafeTest.Core.Points;
using SafeTest.Core.Waits;
using SafeTest.Lifecycle;
using SafeTest.Mounts.Mvc;

namespace SafeTest.Mounts.Pages;

/// <summary>Opens an address and waits until the page is interactive, or says what kept it from that.</summary>
internal sealed class PageOpener(TestSession session, IPage page, Uri url, Mount? mount)
{
    private const string BlazorNeeds =
        "Check that the Blazor script is started, if it has autostart=\"false\", and that no request of the page is left unanswered.";

    public static readonly TimeSpan DefaultTimeout = Settings.IsDebugging ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(30);

    private readonly HeldCalls held = session.Scope.Feature<HeldCalls>();
    private volatile bool hasDocument;

    /// <returns>False if the app cannot run the mount in its mode.</returns>
    public async Task<bool> OpenAsync(TimeSpan? timeout, MountWish? wish = null)
    {
        await session.Setup.BeforeNavigateAsync(page, url).ConfigureAwait(false);
        var limit = timeout ?? DefaultTimeout;
        WaitLimit.Lift();
        held.Added += WithdrawIfHeldUp;
        mount?.Noted += WithdrawIfHeldUp;
        try
        {
            await (wish is not null && session.Browsing.PageLease is { } lease ? lease.MountAsync(wish, LoadAsync, ShowAsync) : LoadAsync()).WaitAsync(limit).ConfigureAwait(false);
            return mount is not { Started: { IsCompleted: true, Result: false } };
        }
        catch (TimeoutException)
        {
            session.Browsing.PageLease?.Spoil("a mount timed out");
            throw new SafeTestException($"{url.PathAndQuery} was not interactive after {limit.TotalMilliseconds:0} ms. {Diagnose()}");
        }
        finally
        {
            held.Added -= WithdrawIfHeldUp;
            mount?.Noted -= WithdrawIfHeldUp;
        }
    }

    /// <summary>While the test holds a call of <c>OnNavigateAsync</c>, the router's <c>Navigating</c> content is what it wants to see.</summary>
    private void WithdrawIfHeldUp()
    {
        if (mount is { IsNavigating: true } && held.Waiting.Count > 0)
        {
            mount.Withdraw();
        }
    }

    private async Task ShowAsync(Func<Task> inRunningPage)
    {
        var expectedCrash = session.Crashes.NextExpectedCrash;
        hasDocument = true;
        await await Task.WhenAny(inRunningPage(), expectedCrash).ConfigureAwait(false);
    }

    private async Task LoadAsync()
    {
        // After a crash that the test expects, the page may never become interactive.
        var expectedCrash = session.Crashes.NextExpectedCrash;

        // Going to the same address with a fragment would not load the page again.
        if (url.Fragment.Length > 0 && page.Url != "about:blank")
        {
            await page.GotoAsync("about:blank").ConfigureAwait(false);
        }

        using var errors = new StartErrors(page);
        Task<IResponse?> GoAsync() => page.GotoAsync(url.AbsoluteUri, new() { WaitUntil = WaitUntilState.Commit, Timeout = 0 });
        var response = await BrowserCache.BypassForMountAsync(session.Scope, page, GoAsync).ConfigureAwait(false);
        hasDocument = true;
        if (response is { Ok: true, Request.RedirectedFrom: null, FromServiceWorker: false })
        {
            Arrivals.Check(session.Scope, session.Setup.StartedApp, url);
        }

        if (mount is { Withdrawn.IsCompleted: false } && response is { Ok: false } && !expectedCrash.IsCompleted)
        {
            throw new SafeTestException($"The app answered {url.PathAndQuery} with status {response.Status} {response.StatusText}, so there is no page to mount in. If it needs a signed-in user, sign in first; otherwise set RenderOptions.Url to an address that it serves.");
        }

        var wait = new PageWait(page, mount, held);
        var redirect = response?.Request.RedirectedFrom is null ? null : response.Url;
        var ready = await session.Browsing.RunsScriptsAsync().ConfigureAwait(false) ? wait.UntilReadyAsync(redirect) : wait.UntilLoadedAsync();
        await await Task.WhenAny(expectedCrash, ready, errors.Failed).ConfigureAwait(false);
        await session.Browsing.CircuitsChecked.ConfigureAwait(false);
    }

    private string Diagnose()
    {
        if (!hasDocument)
        {
            return held.Waiting is { Count: > 0 } calls
                ? $"The server has not sent the page, since Pending() is holding {string.Join(" and ", calls)} while it renders. "
                    + (session.Scope.Feature<ViewPlan>().Mount is null ? "To see a loading state, mount the component with RenderAsync<T>(), which skips prerendering, or give it [StreamRendering]." : "A view has no loading state, so use Returns().")
                : "The server has not sent the page. Look for what the request waits for, or raise RenderOptions.Timeout.";
        }

        var holding = held.Waiting is { Count: > 0 } waiting ? $"Pending() is holding {string.Join(" and ", waiting)}. " : "";
        if (mount is not { Shown.IsCompleted: false } || (mount.Started.IsCompleted && session.Browsing.PageLease is null))
        {
            return $"{holding}The page came, but it did not finish loading or Blazor did not start its components. {BlazorNeeds}";
        }

        var isElsewhere = Mount.PathOf(page.Url) != mount.Path || new Uri(page.Url).Authority != url.Authority;
        return isElsewhere
            ? holding + Obstacles.WentElsewhere(page.Url)
            : $"{holding}The page came, but the mount was not rendered. {BlazorNeeds} {Obstacles.NeedsOfMount}";
    }
}
