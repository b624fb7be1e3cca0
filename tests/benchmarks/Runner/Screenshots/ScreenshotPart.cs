using System.Diagnostics;
using Microsoft.Playwright;
using SafeTest.Features.Snapshots.Screenshots;

namespace Benchmarks;

/// <summary>Times decoding two real screenshots of a page full of text, and comparing them with the default options.</summary>
internal static class ScreenshotPart
{
    public static async Task RunAsync(Options options, Targets targets)
    {
        var (baseline, oneLetter, shifted) = await ShootAsync();
        (string Name, byte[] Png, bool IsMatch)[] pairs = [("the same", baseline, true), ("one letter changed", oneLetter, false), ("all moved by a pixel", shifted, false)];
        List<string[]> rows = [];
        foreach (var (name, png, isMatch) in pairs)
        {
            var (first, difference) = Compare(baseline, png);
            if (difference.IsMatch != isMatch)
            {
                throw new BenchmarkException($"With {name}, {difference.Count} pixels differ.");
            }

            Samples times = [.. Enumerable.Range(0, options.Count ?? 50).Select(_ => Compare(baseline, png).Time)];
            rows.Add([name, $"{difference.Count:N0}", $"{times.Median:N1}", times.Range, $"{first:N1}"]);
            targets.Add($"Two 1280x720 screenshots, {name}", "under 30 ms", $"{times.Median:N1} ms", times.Median < 30);
        }

        Table.Print($"Decoding and comparing two 1280x720 PNGs of {baseline.Length / 1000} kB", ["Pictures", "Pixels that differ", "Median, ms", "Range, ms", "First call, ms"], rows);
    }

    private static (double Time, PixelDifference Difference) Compare(byte[] expected, byte[] actual)
    {
        var clock = Stopwatch.StartNew();
        var difference = PixelComparer.Compare(Picture.Decode(expected), Picture.Decode(actual), new());
        return (clock.Elapsed.TotalMilliseconds, difference);
    }

    private static async Task<(byte[] Baseline, byte[] OneLetter, byte[] Shifted)> ShootAsync()
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Places.Browser });
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1280, Height = 720 } });
        var html = await File.ReadAllTextAsync(Places.Built("Runner", "Screenshots/page.html"));
        async Task<byte[]> ShotOfAsync(string content)
        {
            await page.SetContentAsync(content);
            return await page.ScreenshotAsync();
        }

        return (
            await ShotOfAsync(html),
            await ShotOfAsync(html.Replace("<h1>Orders", "<h1>Order", StringComparison.Ordinal)),
            await ShotOfAsync(html.Replace("body { margin: 0", "body { margin: 1px 0 0", StringComparison.Ordinal)));
    }
}
