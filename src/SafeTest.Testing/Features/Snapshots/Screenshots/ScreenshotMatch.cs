using System.Diagnostics;
using SafeTest.Core.Crashes;
using SafeTest.Core.Waits;
using SafeTest.Features.Snapshots.Baselines;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>One call of <c>MatchScreenshotAsync</c>.</summary>
[StackTraceHidden]
internal sealed class ScreenshotMatch(Camera camera, Baseline baseline, CrashWatch crashes, ScreenshotComparisons comparisons)
{
    // The first shot may catch a change, and it takes two more to see that the picture is still.
    // They are taken even on a machine so slow that one shot uses up the time.
    private const int FewestShots = 3;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly ScreenshotOptions options = camera.Options;
    private readonly Deadline deadline = new(camera.Options.Timeout ?? ExpectTimeout.Current);

    public async Task RunAsync()
    {
        var (expected, problem) = baseline.Read(Picture.Decode);
        var series = await ShootUntilSettledAsync(baseline.IsUpdating ? null : expected).ConfigureAwait(false);
        if (series.Latest is not { } actual)
        {
            throw baseline.Failure($"No screenshot could be taken within {deadline}: {series.Obstacle}.");
        }

        var difference = expected is null ? null : PixelComparer.Compare(expected, actual, options);
        if (series.IsStill && difference is { IsMatch: true })
        {
            return;
        }

        if (series.IsStill && baseline.IsUpdating)
        {
            baseline.Write(actual.Png);
            return;
        }

        var differenceImage = expected is null ? null : DifferenceImage.Draw(expected, actual, options);
        comparisons.Add(new(baseline.Name, expected?.Png, actual.Png, differenceImage));
        if (!series.IsStill)
        {
            throw baseline.Failure(DescribeMovement(series.LastChange));
        }

        if (expected is null)
        {
            throw baseline.Unusable(problem, actual.Png);
        }

        throw baseline.Mismatch(DescribeMismatch(expected, actual, difference!));
    }

    private static string DescribeMismatch(Picture expected, Picture actual, PixelDifference difference)
    {
        if (!difference.HasSameSize)
        {
            return $"The screenshot is {actual.Width}x{actual.Height} pixels, and its baseline is {expected.Width}x{expected.Height}.";
        }

        var total = (long)actual.Width * actual.Height;
        return $"The screenshot differs from its baseline in {difference.Count} of {total} pixels, and {difference.Allowed} may. "
            + $"The change is within {difference.Where}.";
    }

    private string DescribeMovement(PixelDifference? change)
    {
        var detail = change switch
        {
            null => "",
            { HasSameSize: true } => $": it last changed within {change.Where}",
            _ => ": its size kept changing",
        };
        return $"The picture did not hold still within {deadline}{detail}. "
            + "Cover what moves with ScreenshotOptions.Mask, stop it with an override, or raise ScreenshotOptions.Timeout.";
    }

    private async Task<ShotSeries> ShootUntilSettledAsync(Picture? expected)
    {
        var series = new ShotSeries(options);
        while (true)
        {
            series.Add(await crashes.UnlessCrashedAsync(camera.ShootAsync()).ConfigureAwait(false));
            if (IsSettled(series, expected))
            {
                return series;
            }

            if (deadline.HasPassed && (series.IsStill || series.Count >= FewestShots))
            {
                return series;
            }

            if (series.Count > 1 && !deadline.HasPassed)
            {
                await Task.WhenAny(Task.Delay(Interval), crashes.Crashed).ConfigureAwait(false);
            }
        }
    }

    private bool IsSettled(ShotSeries series, Picture? expected)
    {
        if (!series.IsStill)
        {
            return false;
        }

        return expected is null
            ? series.StillFor >= QuietPeriod.Duration
            : PixelComparer.Compare(expected, series.Latest!, options).IsMatch;
    }
}
