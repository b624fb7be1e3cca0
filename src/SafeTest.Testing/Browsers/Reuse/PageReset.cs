using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Browsers.Driver;

namespace SafeTest.Browsers.Reuse;

/// <summary>Undoes what one test has done to a reused page, once its mount is cleared. Each step is taken only if it is needed.</summary>
internal sealed class PageReset(ReusedPage kept, PageUse use)
{
    private const int DefaultWidth = 1280;
    private const int DefaultHeight = 720;

    private IBrowserContext Context => kept.Watched.Context;

    public async Task<bool> HasOtherCookiesAsync() => Text(await Context.CookiesAsync().ConfigureAwait(false)) != Text(kept.Cookies);

    /// <returns>Why the page is not clean, or null.</returns>
    public async Task<string?> RunAsync()
    {
        // The browser answers this only at its next frame. It handles it before it draws that frame, and before any later input.
        _ = use.HasMovedMouse ? PlaywrightInternals.AsideAsync(() => kept.Page.Mouse.MoveAsync(-1, -1)) : null;
        var inPage = kept.Shell is null ? Task.FromResult<string?>(null) : new ReusedMount(kept).CallAsync("leave");
        await Task.WhenAll(inPage, RestoreCookiesAsync(), RemoveRoutesAsync(), RestoreViewportAsync(), ForgetMessagesAsync()).ConfigureAwait(false);
        return await inPage.ConfigureAwait(false);
    }

    private static string Text(IEnumerable<BrowserContextCookiesResult> cookies) => string.Join("\n", cookies.Select(cookie => JsonSerializer.Serialize(cookie)).Order(StringComparer.Ordinal));

    private async Task RestoreCookiesAsync()
    {
        if (await HasOtherCookiesAsync().ConfigureAwait(false))
        {
            await Context.ClearCookiesAsync().ConfigureAwait(false);
            await Context.AddCookiesAsync(JsonSerializer.Deserialize<Cookie[]>(JsonSerializer.Serialize(kept.Cookies))!).ConfigureAwait(false);
        }
    }

    private Task RemoveRoutesAsync() => !use.HasRoutes ? Task.CompletedTask
        : Task.WhenAll(kept.Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors }), Context.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors }));

    private Task RestoreViewportAsync() => !use.HasResized ? Task.CompletedTask
        : kept.Page.SetViewportSizeAsync(kept.Recipe.Options.ViewportSize?.Width ?? DefaultWidth, kept.Recipe.Options.ViewportSize?.Height ?? DefaultHeight);

    private Task ForgetMessagesAsync()
    {
        var hasLogged = kept.Watched.HasLogged;
        kept.Watched.HasLogged = false;
        return hasLogged ? Task.WhenAll(kept.Page.ClearConsoleMessagesAsync(), kept.Page.ClearPageErrorsAsync()) : Task.CompletedTask;
    }
}
