namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>The baseline in pale grey, with the differences marked on it. It is large enough for both pictures.</summary>
internal sealed class DifferenceImage
{
    public static readonly uint Different = Colour(230, 0, 0);
    public static readonly uint AntiAliased = Colour(255, 200, 0);
    public static readonly uint InOneOnly = Colour(0, 110, 255);

    private readonly int width;
    private readonly int height;
    private readonly uint[] pixels;

    private DifferenceImage(Picture expected, Picture actual)
    {
        width = Math.Max(expected.Width, actual.Width);
        height = Math.Max(expected.Height, actual.Height);
        pixels = new uint[width * height];
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                var isInExpected = x < expected.Width && y < expected.Height;
                var isInActual = x < actual.Width && y < actual.Height;
                pixels[(y * width) + x] = (isInExpected, isInActual) switch
                {
                    (true, true) => Pale(expected.Pixels[(y * expected.Width) + x]),
                    (false, false) => 0,
                    _ => InOneOnly,
                };
            }
        }
    }

    public static byte[] Draw(Picture expected, Picture actual, ScreenshotOptions options)
    {
        var image = new DifferenceImage(expected, actual);
        PixelComparer.Compare(expected, actual, options, image);
        return Picture.Encode(image.pixels, image.width, image.height);
    }

    public void MarkDifferent(int x, int y) => pixels[(y * width) + x] = Different;

    public void MarkAntiAliased(int x, int y) => pixels[(y * width) + x] = AntiAliased;

    private static uint Pale(uint pixel)
    {
        var colour = Channels.Of(pixel);
        var darkness = 255 - ((colour[0] + colour[1] + colour[2]) / 3);
        var grey = (byte)(255 - (darkness / 4));
        return Colour(grey, grey, grey);
    }

    private static uint Colour(byte red, byte green, byte blue) => BitConverter.ToUInt32([red, green, blue, byte.MaxValue]);
}
