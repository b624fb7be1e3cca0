using System.Diagnostics;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>The shots of one screenshot assertion so far, which tell whether the picture is still.</summary>
internal sealed class ShotSeries(ScreenshotOptions options)
{
    // Each picture is compared with the first since the last change, so that a slow drift does not pass for stillness.
    private Picture? reference;
    private long referenceTakenAt;

    public int Count { get; private set; }

    /// <summary>The latest shot's picture, or null if that shot met an obstacle.</summary>
    public Picture? Latest { get; private set; }

    public string? Obstacle { get; private set; }

    /// <summary>How long the picture has stayed the same, or null if it has just changed.</summary>
    public TimeSpan? StillFor { get; private set; }

    public bool IsStill => StillFor is not null;

    public PixelDifference? LastChange { get; private set; }

    public void Add(Shot shot)
    {
        Count++;
        Obstacle = shot.Obstacle;
        StillFor = null;
        if (shot.Png is null)
        {
            reference = null;
            Latest = null;
            return;
        }

        if (Latest is null || !Latest.Png.AsSpan().SequenceEqual(shot.Png))
        {
            Latest = Picture.Decode(shot.Png);
        }

        var change = reference is null ? null : PixelComparer.Compare(reference, Latest, options);
        if (change is { IsMatch: true })
        {
            StillFor = Stopwatch.GetElapsedTime(referenceTakenAt);
            return;
        }

        reference = Latest;
        referenceTakenAt = Stopwatch.GetTimestamp();
        LastChange = change;
    }
}
