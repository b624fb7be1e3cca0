using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Launching;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>A PNG file, or what stands in the way of one.</summary>
internal readonly record struct Shot(byte[]? Png, string? Obstacle);

/// <summary>Takes pictures of a page or an element, with fonts loaded and without animations or a caret.</summary>
internal sealed class Camera(IPage page, ILocator? locator, ScreenshotOptions options)
{
    private static readonly string AreaScript = Scripts.Read("screenshotArea.js");

    public ScreenshotOptions Options { get; } = locator is not null && options.FullPage
        ? throw new SafeTestException("ScreenshotOptions.FullPage is for a page, and a locator is always taken whole. Remove the option, or pass Page.")
        : options;

    /// <summary>What a baseline is good for, as in <c>chromium-linux</c>.</summary>
    public string Platform => $"{page.Context.Browser?.BrowserType.Name ?? "browser"}-{RemoteBrowsers.SystemOf(page.Context.Browser) ?? LocalSystem}";

    private static string LocalSystem => OperatingSystem.IsWindows() ? "windows" : OperatingSystem.IsMacOS() ? "macos" : "linux";

    // A mount has no box to cover, so the elements in it are covered.
    private ILocator[] Masks => [.. Options.Mask.SelectMany(mask => new[] { mask, mask.Locator("xpath=self::slot//*") })];

    public async Task<Shot> ShootAsync()
    {
        try
        {
            var area = await (locator?.EvaluateAllAsync<JsonElement>(AreaScript) ?? page.EvaluateAsync<JsonElement>(AreaScript)).ConfigureAwait(false);
            return area.TryGetProperty("obstacle", out var obstacle) ? new(null, obstacle.GetString()) : new(await TakeAsync(area).ConfigureAwait(false), null);
        }
        catch (PlaywrightException error) when (!page.IsClosed)
        {
            // The page may be navigating, or the element being replaced.
            return new(null, error.Message.TrimEnd('.', '\n'));
        }
    }

    private Task<byte[]> TakeAsync(JsonElement area)
    {
        var clip = area.TryGetProperty("clip", out var box) ? box.Deserialize<Clip>() : null;
        return locator is not null && clip is null
            ? locator.ScreenshotAsync(new() { Animations = ScreenshotAnimations.Disabled, Caret = ScreenshotCaret.Hide, Scale = ScreenshotScale.Css, Mask = Masks })
            : page.ScreenshotAsync(new()
            {
                Animations = ScreenshotAnimations.Disabled,
                Caret = ScreenshotCaret.Hide,
                Scale = ScreenshotScale.Css,
                Mask = Masks,
                Clip = clip,
                FullPage = clip is null ? Options.FullPage : area.GetProperty("fullPage").GetBoolean(),
            });
    }
}
