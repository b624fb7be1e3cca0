using System.Runtime.InteropServices;
using Sdcb.SimdCodecs.Png;

namespace SafeTest.Features.Snapshots.Screenshots;

/// <summary>A PNG file and its pixels: row after row, each pixel the bytes red, green, blue and alpha.</summary>
internal sealed class Picture
{
    private readonly byte[] rgba;

    private Picture(byte[] png, byte[] rgba, int width, int height) => (Png, this.rgba, Width, Height) = (png, rgba, width, height);

    public byte[] Png { get; }

    public int Width { get; }

    public int Height { get; }

    public ReadOnlySpan<uint> Pixels => MemoryMarshal.Cast<byte, uint>(rgba.AsSpan());

    public static Picture Decode(byte[] png) => PngImageDecoder.TryDecodeRgba8(png, out var rgba, out var width, out var height)
        ? new(png, rgba, width, height)
        : throw new InvalidDataException($"is damaged: {Damage(png)}. Restore it from version control");

    public static byte[] Encode(ReadOnlySpan<uint> pixels, int width, int height) => PngWriter.Encode(MemoryMarshal.AsBytes(pixels), width, height);

    private static string Damage(byte[] file) =>
        PngImageDecoder.CanDecode(file) ? "its PNG data is cut short or corrupt"
        : file is [0x89, (byte)'P', (byte)'N', (byte)'G', (byte)'\r' or (byte)'\n', _, _, _, ..] ? "its line ends were converted as if it were text, which '*.png binary' in .gitattributes prevents"
        : "it is not a PNG file";
}
