using System.Drawing;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>How two pictures differ where they overlap.</summary>
internal sealed record PixelDifference(bool HasSameSize, long Count, long Allowed, Rectangle Area)
{
    public bool IsMatch => HasSameSize && Count <= Allowed;

    public string Where => $"{Area.Width}x{Area.Height} pixels at x={Area.X}, y={Area.Y}";
}
