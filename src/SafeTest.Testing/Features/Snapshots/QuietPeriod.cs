namespace SafeTest.Features.Snapshots;

/// <summary>
/// How long a picture or a list of calls must stay the same before it becomes a baseline.
/// Without a baseline there is no expected state to wait for, and the effect of a click may still be on its way.
/// </summary>
internal static class QuietPeriod
{
    public static readonly TimeSpan Duration = TimeSpan.FromMilliseconds(500);
}
