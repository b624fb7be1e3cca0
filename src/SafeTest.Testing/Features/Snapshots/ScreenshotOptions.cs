using System.Runtime.CompilerServices;
using Microsoft.Playwright;

namespace SafeTest;

/// <summary>How <c>MatchScreenshotAsync</c> takes and compares a picture. The defaults catch one changed letter.</summary>
public sealed class ScreenshotOptions
{
    /// <summary>Elements to cover with a pink box, such as a clock.</summary>
    public IReadOnlyList<ILocator> Mask
    {
        get;
        init
        {
            if (value is null || value.Contains(null))
            {
                throw new ArgumentNullException(nameof(Mask), "Mask takes a list of locators, none of them null.");
            }

            field = value;
        }
    } = [];

    /// <summary>For a page: all of it, and not just the viewport.</summary>
    public bool FullPage { get; init; }

    /// <summary>
    /// How far a pixel's red, green or blue may be off, from 0 (not at all) to 1 (the whole range).
    /// The default is 0.04, or 10 levels of 255.
    /// </summary>
    public double Threshold { get; init => field = Fraction(value); } = 0.04;

    /// <summary>Whether an edge may be smoothed a little differently. The default is true.</summary>
    public bool IgnoreAntiAliasing { get; init; } = true;

    /// <summary>
    /// How many pixels may differ. By default none may. If <see cref="MaxDiffPixelRatio"/> is set too, the lower limit holds.
    /// </summary>
    public int? MaxDiffPixels
    {
        get;
        init
        {
            if (value < 0)
            {
                throw new ArgumentOutOfRangeException(nameof(MaxDiffPixels), value, "MaxDiffPixels is a count. Set it to 0 or more.");
            }

            field = value;
        }
    }

    /// <summary>What share of the pixels may differ, from 0 to 1.</summary>
    public double? MaxDiffPixelRatio { get; init => field = value is { } ratio ? Fraction(ratio) : null; }

    /// <summary>How long to go on trying for a still picture that matches. The default is that of <c>Expect</c>.</summary>
    public TimeSpan? Timeout
    {
        get;
        init
        {
            if (value < TimeSpan.Zero && value != System.Threading.Timeout.InfiniteTimeSpan)
            {
                throw new ArgumentOutOfRangeException(nameof(Timeout), value, "Timeout is negative. Set it to zero or more.");
            }

            field = value;
        }
    }

    internal long AllowedPixels(long total)
    {
        if (MaxDiffPixelRatio is not { } ratio)
        {
            return MaxDiffPixels ?? 0;
        }

        // Through decimal, so that 0.29 of 100 pixels is 29 and not 28.
        var share = (long)((decimal)ratio * total);
        return Math.Min(share, MaxDiffPixels ?? long.MaxValue);
    }

    private static double Fraction(double value, [CallerMemberName] string name = "")
    {
        if (value is >= 0 and <= 1)
        {
            return value;
        }

        throw new ArgumentOutOfRangeException(name, value, $"{name} is a fraction. Set it between 0 and 1, as in 0.05 for 5%.");
    }
}
