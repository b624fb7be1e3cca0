using System.Drawing;
using SafeTest.Features.Snapshots.Screenshots;
using static SafeTest.Snapshots.Tests.Pictures;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class ComparerTests
{
    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    public void Any_two_pictures_differ_in_just_the_pixels_past_the_threshold(int seed)
    {
        var random = new Random(seed);
        for (var round = 0; round < 100; round++)
        {
            var (width, height, tolerance) = (random.Next(1, 30), random.Next(1, 12), random.Next(60));
            var before = Draw(width, height, (_, _) => Rgb(random.Next(128), random.Next(128), random.Next(128)));
            List<Rectangle> changed = [];
            var after = Draw(width, height, (x, y) =>
            {
                var (channels, change) = (BitConverter.GetBytes(before.At(x, y)), random.Next(4) == 0 ? random.Next(128) : 0);
                channels[random.Next(3)] += (byte)change;
                changed.AddRange(change > tolerance ? [new(x, y, 1, 1)] : []);
                return BitConverter.ToUInt32(channels);
            });
            var (strict, lenient) = (new ScreenshotOptions { Threshold = tolerance / 255.0, IgnoreAntiAliasing = false }, new ScreenshotOptions { Threshold = tolerance / 255.0 });

            var (exact, smoothed) = (PixelComparer.Compare(before, after, strict), PixelComparer.Compare(before, after, lenient));
            var image = Picture.Decode(DifferenceImage.Draw(before, after, lenient));

            Assert.AreEqual(changed.Count, exact.Count);
            Assert.AreEqual(changed.DefaultIfEmpty().Aggregate(Rectangle.Union), exact.Area);
            Assert.AreEqual(smoothed, PixelComparer.Compare(after, before, lenient));
            Assert.AreEqual(smoothed.Count, image.CountOf(DifferenceImage.Different));
            Assert.AreEqual(exact.Count - smoothed.Count, image.CountOf(DifferenceImage.AntiAliased));
        }
    }

    [TestMethod]
    [DataRow(new[] { 0, 0, 100, 255, 255 }, new[] { 0, 0, 160, 255, 255 }, true, DisplayName = "An edge is blended differently")]
    [DataRow(new[] { 255, 255, 0, 255, 255 }, new[] { 255, 255, 50, 205, 255 }, true, DisplayName = "A hairline moves by a fifth of a pixel")]
    [DataRow(new[] { 0, 0, 255, 255, 255 }, new[] { 0, 0, 0, 255, 255 }, false, DisplayName = "An edge moves by a pixel")]
    [DataRow(new[] { 255, 255, 0, 255, 255 }, new[] { 255, 255, 50, 255, 255 }, false, DisplayName = "A hairline gets paler")]
    [DataRow(new[] { 255, 255, 255, 255, 255 }, new[] { 255, 255, 238, 255, 255 }, false, DisplayName = "A faint line appears")]
    public void Only_smoothing_passes_as_anti_aliasing(int[] before, int[] after, bool matches)
    {
        var (expected, actual) = (Draw(5, 3, (x, _) => Grey(before[x])), Draw(5, 3, (x, _) => Grey(after[x])));

        Assert.AreEqual(matches, PixelComparer.Compare(expected, actual, new()).IsMatch);
        Assert.IsFalse(PixelComparer.Compare(expected, actual, new() { IgnoreAntiAliasing = false }).IsMatch);
    }

    [TestMethod]
    [DataRow(29, null, true)]
    [DataRow(28, null, false)]
    [DataRow(null, 0.29, true)]
    [DataRow(null, 0.28, false)]
    [DataRow(100, 0.28, false)]
    [DataRow(28, 1.0, false)]
    public void The_lower_of_the_count_and_the_ratio_may_differ(int? count, double? ratio, bool matches)
    {
        var difference = PixelComparer.Compare(Draw(100, 1, (_, _) => Grey(0)), Draw(100, 1, (x, _) => Grey(x < 29 ? 255 : 0)), new() { MaxDiffPixels = count, MaxDiffPixelRatio = ratio });

        Assert.AreEqual(matches, difference.IsMatch);
    }

    [TestMethod]
    public void Another_size_never_matches_and_the_image_shows_what_only_one_has()
    {
        var (wide, tall) = (Draw(3, 2, (_, _) => Grey(0)), Draw(2, 4, (_, _) => Grey(0)));

        var image = Picture.Decode(DifferenceImage.Draw(wide, tall, new()));

        Assert.IsFalse(PixelComparer.Compare(wide, tall, new() { MaxDiffPixelRatio = 1 }).IsMatch);
        Assert.AreEqual((3, 4, 6), (image.Width, image.Height, image.CountOf(DifferenceImage.InOneOnly)));
    }

    [TestMethod]
    public void Options_out_of_range_are_refused_by_name()
    {
        static string Refused(Func<ScreenshotOptions> create) => Assert.Throws<ArgumentException>(create).ParamName;

        Assert.AreEqual("Threshold", Refused(() => new() { Threshold = double.NaN }));
        Assert.AreEqual("MaxDiffPixelRatio", Refused(() => new() { MaxDiffPixelRatio = 5 }));
        Assert.AreEqual("MaxDiffPixels", Refused(() => new() { MaxDiffPixels = -1 }));
        Assert.AreEqual("Timeout", Refused(() => new() { Timeout = TimeSpan.FromSeconds(-1) }));
        Assert.AreEqual("Mask", Refused(() => new() { Mask = [null] }));
    }
}
