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
        init => field = value is null || value.Contains(null) ? throw new ArgumentNullException(nameof(Mask), "Mask takes a list of locators, none of them null.") : value;
    } = [];

    /// <summary>For a page: all of it, and not just the viewport.</summary>
    public bool FullPage { get; init; }

    /// <summary>How far a pixel's red, green or blue may be off, from 0 (not at all) to 1 (the whole range). The default is 0.04, or 10 levels of 255.</summary>
    public double Threshold { get; init => field = Fraction(value); } = 0.04;

    /// <summary>Whether an edge may be smoothed a little differently. The default is true.</summary>
    public bool IgnoreAntiAliasing { get; init; } = true;

    /// <summary>How many pixels may differ. With neither this nor <see cref="MaxDiffPixelRatio"/> none may, and with both the lower limit holds.</summary>
    public int? MaxDiffPixels
    {
        get;
        init => field = value < 0 ? throw new ArgumentOutOfRangeException(nameof(MaxDiffPixels), value, "MaxDiffPixels is a count. Set it to 0 or more.") : value;
    }

    /// <summary>What share of the pixels may differ, from 0 to 1.</summary>
    public double? MaxDiffPixelRatio { get; init => field = value is { } ratio ? Fraction(ratio) : null; }

    /// <summary>How long to go on trying for a still picture that matches. The default is that of <c>Expect</c>.</summary>
    public TimeSpan? Timeout
    {
        get;
        init => field = value < TimeSpan.Zero && value != System.Threading.Timeout.InfiniteTimeSpan
            ? throw new ArgumentOutOfRangeException(nameof(Timeout), value, "Timeout is negative. Set it to zero or more.")
            : value;
    }

    // Through decimal, so that 0.29 of 100 pixels is 29 and not 28.
    internal long AllowedPixels(long total) =>
        MaxDiffPixelRatio is { } ratio ? Math.Min((long)((decimal)ratio * total), MaxDiffPixels ?? long.MaxValue) : MaxDiffPixels ?? 0;

    private static double Fraction(double value, [CallerMemberName] string name = "") =>
        value is >= 0 and <= 1 ? value : throw new ArgumentOutOfRangeException(name, value, $"{name} is a fraction. Set it between 0 and 1, as in 0.05 for 5%.");
}
