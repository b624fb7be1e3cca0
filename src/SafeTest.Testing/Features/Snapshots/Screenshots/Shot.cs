namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>One try at a screenshot: a PNG file, or the reason why none could be taken.</summary>
internal readonly record struct Shot(byte[]? Png, string? Obstacle);
