using System.Diagnostics;

namespace SafeTest.Features.Snapshots;

/// <summary>The time by which a snapshot assertion must hold. It counts from when the deadline is made.</summary>
internal sealed class Deadline(TimeSpan limit)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public bool HasPassed => Remaining == TimeSpan.Zero;

    public TimeSpan Remaining
    {
        get
        {
            if (limit == Timeout.InfiniteTimeSpan)
            {
                return limit;
            }

            var remaining = limit - Stopwatch.GetElapsedTime(start);
            return remaining > TimeSpan.Zero ? remaining : TimeSpan.Zero;
        }
    }

    public override string ToString() => $"{limit.TotalMilliseconds:0} ms";
}
