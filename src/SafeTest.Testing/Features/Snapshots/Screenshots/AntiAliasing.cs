using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>Tells an edge that has moved by a fraction of a pixel from a change in what is drawn.</summary>
internal static class AntiAliasing
{
    // A change of up to a third of the edge's contrast. Any more, and small letters that look alike would pass for each other.
    private const int ContrastPerChange = 3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Explains(Picture expected, Picture actual, int x, int y, int change)
    {
        var neededContrast = change * ContrastPerChange;
        if (neededContrast > byte.MaxValue)
        {
            return false;
        }

        var before = new Surroundings(expected, x, y);
        if (before.Contrast < neededContrast)
        {
            return false;
        }

        var after = new Surroundings(actual, x, y);
        if (after.Contrast < neededContrast)
        {
            return false;
        }

        // An edge blends the colours on its two sides. A hairline has no such sides, and passes its colour on to a neighbour.
        var isBlend = before.Spans(after.Centre) && after.Spans(before.Centre);
        return isBlend || Channels.Distance(before.Sum, after.Sum) < change;
    }

    private readonly struct Surroundings
    {
        private readonly Vector128<int> lowest;
        private readonly Vector128<int> highest;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Surroundings(Picture picture, int x, int y)
        {
            var pixels = picture.Pixels;
            var left = Math.Max(x - 1, 0);
            var right = Math.Min(x + 1, picture.Width - 1);
            var top = Math.Max(y - 1, 0);
            var bottom = Math.Min(y + 1, picture.Height - 1);
            lowest = highest = Centre = Channels.Of(pixels[(y * picture.Width) + x]);
            for (var row = top; row <= bottom; row++)
            {
                foreach (var pixel in pixels.Slice((row * picture.Width) + left, right - left + 1))
                {
                    var colour = Channels.Of(pixel);
                    lowest = Vector128.Min(lowest, colour);
                    highest = Vector128.Max(highest, colour);
                    Sum += colour;
                }
            }
        }

        public Vector128<int> Centre { get; }

        public Vector128<int> Sum { get; }

        public int Contrast => Channels.Distance(lowest, highest);

        public bool Spans(Vector128<int> colour) => Vector128.Clamp(colour, lowest, highest) == colour;
    }
}
