using System.Drawing;
using System.Runtime.CompilerServices;

namespace SafeTest.Features.Snapshots.Screenshots;

internal static class PixelComparer
{
    // Optimized from the start: a test run calls this too seldom for tiered compilation to catch up.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PixelDifference Compare(Picture expected, Picture actual, ScreenshotOptions options, DifferenceImage? image = null)
    {
        var width = Math.Min(expected.Width, actual.Width);
        var height = Math.Min(expected.Height, actual.Height);
        var tolerance = (int)Math.Round(options.Threshold * byte.MaxValue);
        var count = 0L;
        var (left, top, right, bottom) = (width, height, 0, 0);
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
                count++;
                left = Math.Min(left, x);
                top = Math.Min(top, y);
                right = Math.Max(right, x + 1);
                bottom = y + 1;
            }
        }

        var hasSameSize = expected.Width == actual.Width && expected.Height == actual.Height;
        var area = count == 0 ? Rectangle.Empty : Rectangle.FromLTRB(left, top, right, bottom);
        return new(hasSameSize, count, options.AllowedPixels((long)width * height), area);
    }
}
