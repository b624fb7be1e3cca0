using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>A pixel as a vector of its four channels.</summary>
internal static class Channels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Of(uint pixel) =>
        Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalar(pixel).AsByte())).AsInt32();

    /// <summary>The largest difference in any channel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Distance(Vector128<int> one, Vector128<int> other)
    {
        var gaps = Vector128.Abs(one - other);
        gaps = Vector128.Max(gaps, Vector128.Shuffle(gaps, Vector128.Create(2, 3, 0, 1)));
        return Math.Max(gaps[0], gaps[1]);
    }
}
