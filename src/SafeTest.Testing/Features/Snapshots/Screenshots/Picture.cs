using System.Runtime.InteropServices;
using Sdcb.SimdCodecs.Png;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>A PNG file and its pixels: row after row, each pixel the bytes red, green, blue and alpha.</summary>
internal sealed class Picture
{
    private readonly byte[] rgba;

    private Picture(byte[] png, byte[] rgba, int width, int height)
    {
        this.rgba = rgba;
        Png = png;
        Width = width;
        Height = height;
    }

    public byte[] Png { get; }

    public int Width { get; }

    public int Height { get; }

    public ReadOnlySpan<uint> Pixels => MemoryMarshal.Cast<byte, uint>(rgba.AsSpan());

    public static Picture Decode(byte[] png)
    {
        if (!PngImageDecoder.TryDecodeRgba8(png, out var rgba, out var width, out var height))
        {
            throw new InvalidDataException($"is damaged: {Damage(png)}. Restore it from version control");
        }

        return new(png, rgba, width, height);
    }

    public static byte[] Encode(ReadOnlySpan<uint> pixels, int width, int height) =>
        PngWriter.Encode(MemoryMarshal.AsBytes(pixels), width, height);

    private static string Damage(byte[] file)
    {
        if (PngImageDecoder.CanDecode(file))
        {
            return "its PNG data is cut short or corrupt";
        }

        if (file is [0x89, (byte)'P', (byte)'N', (byte)'G', (byte)'\r' or (byte)'\n', _, _, _, ..])
        {
            return "its line ends were converted as if it were text, which '*.png binary' in .gitattributes prevents";
        }

        return "it is not a PNG file";
    }
}
