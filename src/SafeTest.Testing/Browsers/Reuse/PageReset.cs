using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Browsers.Driver;

namespace SafeTest.Browsers.Reuse;

/// <summary>Undoes what one test has done to a reused page, once its mount is cleared. Each step is taken only if it is needed.</summary>
internal sealed class PageReset(ReusedPage reused, PageUse use)
{
    private const int DefaultWidth = 1280;
    private const int DefaultHeight = 720;

    private IPage Page => reused.Page;

    private IBrowserContext Context => reused.Watched.Context;

    public async Task<bool> HasOtherCookiesAsync() => Text(await Context.CookiesAsync().ConfigureAwait(false)) != Text(reused.Cookies);

    /// <returns>Why the page is not clean, or null.</returns>
    public async Task<string?> RunAsync()
    {
        if (use.HasMovedMouse)
        {
            // The browser answers only at its next frame. It moves the mouse before it draws that frame, and before any later input.
            _ = ConnectionHook.WithoutListenersAsync(() => Page.Mouse.MoveAsync(-1, -1));
        }

        var inPage = reused.Shell is null ? Task.FromResult<string?>(null) : new ReusedMount(reused).CallAsync("leave");
        await Task.WhenAll(inPage, RestoreCookiesAsync(), RemoveRoutesAsync(), RestoreViewportAsync(), ForgetMessagesAsync())
            .ConfigureAwait(false);
        return await inPage.ConfigureAwait(false);
    }

    private static string Text(IEnumerable<BrowserContextCookiesResult> cookies) =>
        string.Join("\n", cookies.Select(cookie => JsonSerializer.Serialize(cookie)).Order(StringComparer.Ordinal));

    private async Task RestoreCookiesAsync()
    {
        if (await HasOtherCookiesAsync().ConfigureAwait(false))
        {
            var cookies = JsonSerializer.Deserialize<Cookie[]>(JsonSerializer.Serialize(reused.Cookies))!;
            await Context.ClearCookiesAsync().ConfigureAwait(false);
            await Context.AddCookiesAsync(cookies).ConfigureAwait(false);
        }
    }

    private Task RemoveRoutesAsync()
    {
        if (!use.HasRoutes)
        {
            return Task.CompletedTask;
        }

        return Task.WhenAll(
            Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors }),
            Context.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors }));
    }

    private Task RestoreViewportAsync()
    {
        var size = reused.Recipe.Options.ViewportSize;
        return use.HasResized ? Page.SetViewportSizeAsync(size?.Width ?? DefaultWidth, size?.Height ?? DefaultHeight) : Task.CompletedTask;
    }

    private Task ForgetMessagesAsync()
    {
        var hasLogged = reused.Watched.HasLogged;
        reused.Watched.HasLogged = false;
        return hasLogged ? Task.WhenAll(Page.ClearConsoleMessagesAsync(), Page.ClearPageErrorsAsync()) : Task.CompletedTask;
    }
}
