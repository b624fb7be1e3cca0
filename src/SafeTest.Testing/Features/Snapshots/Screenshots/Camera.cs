using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Launching;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>Takes pictures of a page or an element, with fonts loaded and without animations or a caret.</summary>
internal sealed class Camera(IPage page, ILocator? locator, ScreenshotOptions options)
{
    private static readonly string AreaScript = Scripts.Read("screenshotArea.js");

    public ScreenshotOptions Options { get; } = Checked(options, locator);

    /// <summary>The browser and system that a baseline is for, as in <c>chromium-linux</c>.</summary>
    public string Platform
    {
        get
        {
            var browser = page.Context.Browser;
            return $"{browser?.BrowserType.Name ?? "browser"}-{RemoteBrowsers.SystemOf(browser) ?? LocalSystem()}";
        }
    }

    // A mount has no box to cover, so the elements in it are covered.
    private ILocator[] Masks => [.. Options.Mask.SelectMany(mask => new[] { mask, mask.Locator("xpath=self::slot//*") })];

    public async Task<Shot> ShootAsync()
    {
        try
        {
            var area = locator is null
                ? await page.EvaluateAsync<JsonElement>(AreaScript).ConfigureAwait(false)
                : await locator.EvaluateAllAsync<JsonElement>(AreaScript).ConfigureAwait(false);
            if (area.TryGetProperty("obstacle", out var obstacle))
            {
                return new(Png: null, obstacle.GetString());
            }

            return new(await TakeAsync(area).ConfigureAwait(false), Obstacle: null);
        }
        catch (PlaywrightException error) when (!page.IsClosed)
        {
            // The page may be navigating, or the element being replaced.
            return new(Png: null, error.Message.TrimEnd('.', '\n'));
        }
    }

    private static ScreenshotOptions Checked(ScreenshotOptions options, ILocator? locator)
    {
        if (locator is not null && options.FullPage)
        {
            throw new SafeTestException(
                "ScreenshotOptions.FullPage is for a page, and a locator is always taken whole. Remove the option, or pass Page.");
        }

        return options;
    }

    private static string LocalSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            return "windows";
        }

        return OperatingSystem.IsMacOS() ? "macos" : "linux";
    }

    private Task<byte[]> TakeAsync(JsonElement area)
    {
        var clip = area.TryGetProperty("clip", out var box) ? box.Deserialize<Clip>() : null;
        if (locator is not null && clip is null)
        {
            return locator.ScreenshotAsync(new()
            {
                Animations = ScreenshotAnimations.Disabled,
                Caret = ScreenshotCaret.Hide,
                Scale = ScreenshotScale.Css,
                Mask = Masks,
            });
        }

        return page.ScreenshotAsync(new()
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
