using System.Diagnostics;

namespace SafeTest.Features.Snapshots;

/// <summary>The time that one snapshot assertion has, from now.</summary>
internal sealed class Deadline(TimeSpan limit)
{
    /// <summary>How long nothing must change before it becomes a baseline. There is no expected state to wait for then, and a click's effect may be on its way.</summary>
    public static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(500);

    private readonly long start = Stopwatch.GetTimestamp();

    public bool IsOver => Left == TimeSpan.Zero;

    public TimeSpan Left => limit == Timeout.InfiniteTimeSpan ? limit : TimeSpan.FromTicks(Math.Max(0, (limit - Stopwatch.GetElapsedTime(start)).Ticks));

    public override string ToString() => $"{limit.TotalMilliseconds:0} ms";
}
