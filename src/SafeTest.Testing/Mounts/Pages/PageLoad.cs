using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Staging;
using SafeTest.Browsers;
using SafeTest.Browsers.Contexts;
using SafeTest.Core.Points;
using SafeTest.Core.Tests;
using SafeTest.Core.Waits;

namespace SafeTest.Mounts.Pages;

/// <summary>Loads a page and waits until it is interactive, or says what kept it from that.</summary>
internal sealed class PageLoad(TestState test, TestPage testPage, IAppUnderTest app, IPage page, Uri url, PageRequest request)
{
    private const string BlazorNeeds =
        "Check that the Blazor script is started, if it has autostart=\"false\", and that no request of the page is left unanswered.";

    private static readonly string OwnDelay = Scripts.Read("pageOwnDelay.js");
    private static readonly TimeSpan AnswerLimit = TimeSpan.FromSeconds(2);

    private readonly HeldCalls held = test.HeldCalls;
    private readonly Mount? mount = request.Mount;
    private volatile bool hasDocument;

    public async Task RunAsync()
    {
        var limit = request.Timeout ?? ContextSettings.PageTimeout;
        WaitLimit.Lift();
        held.Added += WithdrawIfHeldUp;
        mount?.Noted += WithdrawIfHeldUp;
        try
        {
            var opening = request.Wish is { } wish && testPage.Lease is { } lease
                ? lease.MountAsync(wish, LoadAsync, ShowAsync)
                : LoadAsync();
            await opening.WaitAsync(limit).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            testPage.Lease?.Spoil("a mount timed out");
            var diagnosis = await AskPageAsync().ConfigureAwait(false) ?? Diagnose();
            throw new SafeTestException($"{url.PathAndQuery} was not interactive after {limit.TotalMilliseconds:0} ms. {diagnosis}");
        }
        finally
        {
            held.Added -= WithdrawIfHeldUp;
            mount?.Noted -= WithdrawIfHeldUp;
        }
    }

    /// <summary>A test that holds a call of <c>OnNavigateAsync</c> wants to see the router's <c>Navigating</c> content.</summary>
    private void WithdrawIfHeldUp()
    {
        if (mount is { IsNavigating: true } && held.Waiting.Count > 0)
        {
            mount.Withdraw();
        }
    }

    private async Task ShowAsync(Func<Task> inRunningPage)
    {
        var expectedCrash = test.Crashes.NextExpectedCrash;
        hasDocument = true;
        await Task.WhenAny(inRunningPage(), expectedCrash).Unwrap().ConfigureAwait(false);
        if (request.Wish?.Scripted is { IsShown: false })
        {
            var ready = new PageWait(page, mount, held).UntilReadyAsync(null);
            await Task.WhenAny(expectedCrash, ready).Unwrap().ConfigureAwait(false);
        }
    }

    private async Task LoadAsync()
    {
        // After a crash that the test expects, the page may never become interactive.
        var expectedCrash = test.Crashes.NextExpectedCrash;

        // Going to the same address with a fragment would not load the page again.
        if (url.Fragment.Length > 0 && page.Url != "about:blank")
        {
            await page.GotoAsync("about:blank").ConfigureAwait(false);
        }

        using var errors = new StartErrors(page);
        var navigation = request.ChangesPage ? BrowserCache.BypassAsync(page, GoAsync) : GoAsync();
        var response = await navigation.ConfigureAwait(false);
        hasDocument = true;
        if (response is { Ok: true, Request.RedirectedFrom: null, FromServiceWorker: false })
        {
            app.CheckResponse(url);
        }

        if (mount is { Withdrawn.IsCompleted: false } && response is { Ok: false } && !expectedCrash.IsCompleted)
        {
            throw new SafeTestException(
                $"The app answered {url.PathAndQuery} with status {response.Status} {response.StatusText}, "
                + "so there is no page to mount in. "
                + "If it needs a signed-in user, sign in first; otherwise set RenderOptions.Url to an address that it serves.");
        }

        var wait = new PageWait(page, mount, held);
        var redirect = response?.Request.RedirectedFrom is null ? null : response.Url;
        var runsScripts = await testPage.RunsScriptsAsync().ConfigureAwait(false);
        var ready = runsScripts ? wait.UntilReadyAsync(redirect) : wait.UntilLoadedAsync();
        await Task.WhenAny(expectedCrash, ready, errors.Failed).Unwrap().ConfigureAwait(false);
        await testPage.CircuitsChecked.ConfigureAwait(false);
    }

    private Task<IResponse?> GoAsync() => page.GotoAsync(url.AbsoluteUri, new() { WaitUntil = WaitUntilState.Commit, Timeout = 0 });

    /// <returns>What a script of the page says that it is waiting for, or null.</returns>
    private async Task<string?> AskPageAsync()
    {
        try
        {
            return hasDocument ? await page.EvaluateAsync<string?>(OwnDelay).WaitAsync(AnswerLimit).ConfigureAwait(false) : null;
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException)
        {
            return null;
        }
    }

    private string Diagnose()
    {
        var calls = string.Join(" and ", held.Waiting);
        if (!hasDocument)
        {
            return calls is ""
                ? "The server has not sent the page. Look for what the request waits for, or raise RenderOptions.Timeout."
                : $"The server has not sent the page, since Pending() is holding {calls} while it renders. {request.AdviceOnHeldCalls}";
        }

        var holding = calls is "" ? "" : $"Pending() is holding {calls}. ";
        if (mount is not { Shown.IsCompleted: false } || (mount.Started.IsCompleted && testPage.Lease is null))
        {
            return $"{holding}The page came, but it did not finish loading or Blazor did not start its components. {BlazorNeeds}";
        }

        var isElsewhere = Mount.PathOf(page.Url) != mount.Path || new Uri(page.Url).Authority != url.Authority;
        return isElsewhere
            ? holding + Obstacles.WentElsewhere(page.Url)
            : $"{holding}The page came, but the mount was not rendered. {BlazorNeeds} {Obstacles.NeedsOfMount}";
    }
}
