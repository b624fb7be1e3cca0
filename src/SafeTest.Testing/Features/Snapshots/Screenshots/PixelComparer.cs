using System.Drawing;
using System.Runtime.CompilerServices;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>How two pictures differ where they overlap.</summary>
internal sealed record PixelDifference(bool HasSameSize, long Count, long Allowed, Rectangle Area)
{
    public bool IsMatch => HasSameSize && Count <= Allowed;

    public string Where => $"{Area.Width}x{Area.Height} pixels at x={Area.X}, y={Area.Y}";
}

internal static class PixelComparer
{
    // Optimized from the start: a test run calls this too seldom for tiered compilation to catch up.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PixelDifference Compare(Picture expected, Picture actual, ScreenshotOptions options, DifferenceImage? image = null)
    {
        var (width, height) = (Math.Min(expected.Width, actual.Width), Math.Min(expected.Height, actual.Height));
        var tolerance = (int)Math.Round(options.Threshold * byte.MaxValue);
        var (count, left, top, right, bottom) = (0L, width, height, 0, 0);
        for (var y = 0; y < height; y++)
        {
            var before = expected.Pixels.Slice(y * expected.Width, width);
            var after = actual.Pixels.Slice(y * actual.Width, width);
            for (var x = before.CommonPrefixLength(after); x < width; x++)
            {
                var change = before[x] == after[x] ? 0 : Channels.Distance(Channels.Of(before[x]), Channels.Of(after[x]));
                if (change <= tolerance)
                {
                    continue;
                }

                if (options.IgnoreAntiAliasing && AntiAliasing.Explains(expected, actual, x, y, change))
                {
                    image?.MarkAntiAliased(x, y);
                    continue;
                }

                image?.MarkDifferent(x, y);
                (count, left, top, right, bottom) = (count + 1, Math.Min(left, x), Math.Min(top, y), Math.Max(right, x + 1), y + 1);
            }
        }

        var hasSameSize = expected.Width == actual.Width && expected.Height == actual.Height;
        return new(hasSameSize, count, options.AllowedPixels((long)width * height), count == 0 ? Rectangle.Empty : Rectangle.FromLTRB(left, top, right, bottom));
    }
}
