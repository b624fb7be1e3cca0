using System.Collections.Concurrent;

namespace SafeTest.Features.Snapshots;

/// <summary>A screenshot that did not match, as PNG files. There is no expected image and no difference without a readable baseline.</summary>
internal sealed record ScreenshotComparison(string Name, byte[]? Expected, byte[] Actual, byte[]? Difference);

/// <summary>One test's mismatches, which become its artifacts when it ends.</summary>
internal sealed class ScreenshotComparisons
{
    private readonly ConcurrentQueue<ScreenshotComparison> all = new();

    public IReadOnlyList<ScreenshotComparison> All => [.. all];

    public void Add(ScreenshotComparison comparison) => all.Enqueue(comparison);
}
