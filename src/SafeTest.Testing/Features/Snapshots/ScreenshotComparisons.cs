using System.Collections.Concurrent;

namespace SafeTest.Features.Snapshots;

/// <summary>One test's mismatches, which become its artifacts when it ends.</summary>
internal sealed class ScreenshotComparisons
{
    private readonly ConcurrentQueue<ScreenshotComparison> all = new();

    public IReadOnlyList<ScreenshotComparison> All => [.. all];

    public void Add(ScreenshotComparison comparison) => all.Enqueue(comparison);
}
