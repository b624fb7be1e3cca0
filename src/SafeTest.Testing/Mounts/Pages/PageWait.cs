using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Blazor.Staging;
using SafeTest.Browsers.Contexts;
using SafeTest.Core.Points;

namespace SafeTest.Mounts.Pages;

/// <summary>Waits until a page that has begun to load is interactive, and throws as soon as it is clear that it never will be.</summary>
internal sealed class PageWait(IPage page, Mount? mount, HeldCalls held)
{
    private static readonly string UntilReady = Scripts.WaitUntil("pageIsReady.js", "pageObstacle.js");
    private static readonly string AwaitsUser = Scripts.Read("pageAwaitsUser.js");

    /// <param name="redirect">Where the server has sent the browser, if it has.</param>
    public async Task UntilReadyAsync(string? redirect)
    {
        var ready = RestartIfHeldAsync(InPageAsync);
        if (mount is not null && await Task.WhenAny(mount.Started, ready).ConfigureAwait(false) == ready)
        {
            // The page is ready without the mount. It is a page on the way to the mount, or one that the app shows in its place.
            await ready.ConfigureAwait(false);
            if (await IsStuckElsewhereAsync(redirect).ConfigureAwait(false))
            {
                throw new SafeTestException(Obstacles.WentElsewhere(page.Url));
            }

            ready = await mount.Started.ConfigureAwait(false) ? RestartIfHeldAsync(InPageAsync) : Task.CompletedTask;
        }

        if (mount is null || await mount.Started.ConfigureAwait(false))
        {
            await ready.ConfigureAwait(false);
        }
    }

    /// <summary>With JavaScript off, the server's HTML is all that a page will have.</summary>
    public async Task UntilLoadedAsync()
    {
        await RestartIfHeldAsync(LoadAsync).ConfigureAwait(false);
        if (mount is { Started.IsCompleted: false } && held.Waiting.Count == 0)
        {
            var isAtMount = Mount.PathOf(page.Url) == mount.Path;
            throw new SafeTestException(isAtMount ? Obstacles.JavaScriptIsOff : Obstacles.WentElsewhere(page.Url));
        }
    }

    private Task LoadAsync(bool isHeld) => isHeld ? Task.CompletedTask : page.WaitForLoadStateAsync(LoadState.Load, new() { Timeout = 0 });

    /// <summary>Whether the app has redirected to a page that waits for the user, such as a sign-in form.</summary>
    private async Task<bool> IsStuckElsewhereAsync(string? redirect)
    {
        if (!HasLeftMount(redirect))
        {
            return false;
        }

        var awaitsUser = await Scripts.EvaluateAsync<bool>(page, AwaitsUser).ConfigureAwait(false);

        // The page may have gone on while the script ran.
        return awaitsUser && HasLeftMount(redirect);
    }

    private bool HasLeftMount(string? redirect) =>
        mount is { Started.IsCompleted: false } && page.Url == redirect && Mount.PathOf(redirect) != mount.Path;

    /// <summary>Starts a wait anew when the test begins to hold a call, since a streamed page then does not finish loading.</summary>
    private async Task RestartIfHeldAsync(Func<bool, Task> wait)
    {
        var holding = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        void OnHeld() => holding.TrySetResult();
        held.Added += OnHeld;
        try
        {
            var ready = wait(held.Waiting.Count > 0);
            var first = await Task.WhenAny(ready, holding.Task).ConfigureAwait(false);
            if (first != ready)
            {
                ready = wait(true);
            }

            await ready.ConfigureAwait(false);
        }
        finally
        {
            held.Added -= OnHeld;
        }
    }

    private async Task InPageAsync(bool isHeld)
    {
        var awaited = mount is { Withdrawn.IsCompleted: false } ? mount : null;
        var argument = new { mountPath = awaited?.Path, rootAttribute = Stage.RootAttribute, isHeld };
        var ready = Scripts.EvaluateAsync<JsonElement>(page, UntilReady, argument);
        await Task.WhenAny(ready, awaited?.Withdrawn ?? ready).ConfigureAwait(false);
        if (awaited is { Withdrawn.IsCompleted: true })
        {
            await InPageAsync(isHeld).ConfigureAwait(false);
        }
        else if (await ready.ConfigureAwait(false) is { ValueKind: JsonValueKind.Object } obstacle)
        {
            throw new SafeTestException(Obstacles.Describe(obstacle, page.Url));
        }
    }
}
