using SafeTest.Features.Snapshots.Screenshots;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class DamagedPngTests
{
    private static readonly Picture Sample = Pictures.Draw(16, 16, (x, y) => Pictures.Rgb(x * 16, y * 16, x * y));

    [TestMethod]
    public void A_cut_or_a_flipped_bit_anywhere_is_reported_or_harmless()
    {
        for (var index = 0; index < Sample.Png.Length; index++)
        {
            byte[] flipped = [.. Sample.Png];
            flipped[index] ^= 0x10;
            foreach (var file in new[] { flipped, Sample.Png[..index] })
            {
                try
                {
                    Assert.IsTrue(Picture.Decode(file).Pixels.SequenceEqual(Sample.Pixels), $"Damage at byte {index} changed the picture.");
                }
                catch (InvalidDataException error)
                {
                    Assert.StartsWith("is damaged", error.Message);
                }
            }
        }
    }

    [TestMethod]
    public void Converted_line_ends_are_named_as_the_cause() =>
        Assert.Contains(".gitattributes", Assert.ThrowsExactly<InvalidDataException>(() => Picture.Decode([.. Sample.Png.Where(each => each != '\r')])).Message);
}
