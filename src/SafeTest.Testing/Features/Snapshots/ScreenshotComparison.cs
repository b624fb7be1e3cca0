namespace SafeTest.Features.Snapshots;

/// <summary>A screenshot that did not match, as PNG files. Without a readable baseline, it has only the actual image.</summary>
internal sealed record ScreenshotComparison(string Name, byte[]? Expected, byte[] Actual, byte[]? Difference);
