using SafeTest.Features.Snapshots.Screenshots;

namespace SafeTest.Snapshots.Tests;

internal static class Pictures
{
    public static uint Rgb(int red, int green, int blue) => BitConverter.ToUInt32([(byte)red, (byte)green, (byte)blue, 255]);

    public static uint Grey(int level) => Rgb(level, level, level);

    public static Picture Draw(int width, int height, Func<int, int, uint> pixel) =>
        Picture.Decode(Picture.Encode([.. Enumerable.Range(0, width * height).Select(index => pixel(index % width, index / width))], width, height));

    public static uint At(this Picture picture, int x, int y) => picture.Pixels[(y * picture.Width) + x];

    public static int CountOf(this Picture picture, uint colour) => picture.Pixels.Count(colour);
}
