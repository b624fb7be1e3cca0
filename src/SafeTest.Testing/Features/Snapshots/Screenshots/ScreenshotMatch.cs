using System.Diagnostics;
using SafeTest.Core.Calls;
using SafeTest.Core.Crashes;
using SafeTest.Features.Snapshots.Baselines;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>One call of <c>MatchScreenshotAsync</c>.</summary>
[StackTraceHidden]
internal sealed class ScreenshotMatch(Camera camera, Baseline baseline, CrashWatch crashes, ScreenshotComparisons comparisons)
{
    // Even on a machine so slow that one shot takes all the time: the first may catch a change, and it takes two more to see stillness.
    private const int FewestShots = 3;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly ScreenshotOptions options = camera.Options;
    private readonly Deadline deadline = new(camera.Options.Timeout ?? CallExpectation.DefaultTimeout);

    public async Task RunAsync()
    {
        var (expected, problem) = baseline.Read(Picture.Decode);
        var seen = await WatchAsync(baseline.IsUpdating ? null : expected).ConfigureAwait(false);
        var actual = seen.Latest ?? throw baseline.Failure($"No screenshot could be taken within {deadline}: {seen.Obstacle}.");
        var difference = expected is null ? null : PixelComparer.Compare(expected, actual, options);
        var isStill = seen.StillFor is not null;
        if (isStill && difference is { IsMatch: true })
        {
            return;
        }

        if (isStill && baseline.IsUpdating)
        {
            baseline.Write(actual.Png);
            return;
        }

        comparisons.Add(new(baseline.Name, expected?.Png, actual.Png, expected is null ? null : DifferenceImage.Draw(expected, actual, options)));
        throw !isStill ? baseline.Failure(Restless(seen.LastChange))
            : expected is null ? baseline.Unusable(problem, actual.Png)
            : baseline.Mismatch(Describe(expected, actual, difference!));
    }

    private static string Describe(Picture expected, Picture actual, PixelDifference difference) => difference.HasSameSize
        ? $"The screenshot differs from its baseline in {difference.Count} of {(long)actual.Width * actual.Height} pixels, and {difference.Allowed} may. The change is within {difference.Where}."
        : $"The screenshot is {actual.Width}x{actual.Height} pixels, and its baseline is {expected.Width}x{expected.Height}.";

    private string Restless(PixelDifference? change) =>
        $"The picture did not hold still within {deadline}{(change is null ? "" : change.HasSameSize ? $": it last changed within {change.Where}" : ": its size kept changing")}. "
        + "Cover what moves with ScreenshotOptions.Mask, stop it with an override, or raise ScreenshotOptions.Timeout.";

    private async Task<ShotSeries> WatchAsync(Picture? wanted)
    {
        var seen = new ShotSeries(options);
        while (true)
        {
            seen.Add(await crashes.UnlessCrashedAsync(camera.ShootAsync()).ConfigureAwait(false));
            var isSettled = seen.StillFor is { } stillFor && (wanted is null ? stillFor >= Deadline.Quiet : PixelComparer.Compare(wanted, seen.Latest!, options).IsMatch);
            if (isSettled || (deadline.IsOver && (seen.StillFor is not null || seen.Shots >= FewestShots)))
            {
                return seen;
            }

            if (seen.Shots > 1 && !deadline.IsOver)
            {
                await Task.WhenAny(Task.Delay(Interval), crashes.Crashed).ConfigureAwait(false);
            }
        }
    }
}
