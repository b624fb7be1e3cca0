using System.Diagnostics;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>What a series of shots has shown so far.</summary>
internal sealed class ShotSeries(ScreenshotOptions options)
{
    // A picture is compared with the first of its run, so that a slow drift does not pass for stillness.
    private Picture? first;
    private long firstTakenAt;

    public int Shots { get; private set; }

    public Picture? Latest { get; private set; }

    public string? Obstacle { get; private set; }

    /// <summary>How long the picture has stayed the same, or null if it is new.</summary>
    public TimeSpan? StillFor { get; private set; }

    public PixelDifference? LastChange { get; private set; }

    public void Add(Shot shot)
    {
        (Shots, Obstacle, StillFor) = (Shots + 1, shot.Obstacle, null);
        if (shot.Png is null)
        {
            first = Latest = null;
            return;
        }

        Latest = Latest?.Png.AsSpan().SequenceEqual(shot.Png) == true ? Latest : Picture.Decode(shot.Png);
        var change = first is null ? null : PixelComparer.Compare(first, Latest, options);
        if (change is { IsMatch: true })
        {
            StillFor = Stopwatch.GetElapsedTime(firstTakenAt);
        }
        else
        {
            (first, firstTakenAt, LastChange) = (Latest, Stopwatch.GetTimestamp(), change);
        }
    }
}
