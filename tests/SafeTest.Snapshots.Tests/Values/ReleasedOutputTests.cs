using System.Text;
using SafeTest.Features.Snapshots.CallText;

namespace SafeTest.Snapshots.Tests;

/// <summary>
/// The files in Release0.1 were written by the code of commit 4b8a4c1. Never write them again: users have call files in this format,
/// and deep links and shards hash the printed text.
/// </summary>
[TestClass]
public class ReleasedOutputTests
{
    [TestMethod]
    public void A_call_file_is_written_byte_for_byte_as_before() =>
        AssertLines("samples.calls.txt", Encoding.UTF8.GetString(SampleResults.Calls().Bytes).Split('\n'));

    [TestMethod]
    public void A_released_call_file_is_read_and_matches() =>
        Assert.IsTrue(CallsFile.Parse(Read("samples.calls.txt")).Matches(SampleResults.Calls()));

    [TestMethod]
    public void Values_are_printed_as_before() => AssertLines("printed.txt", [.. SampleResults.Printed(), ""]);

    [TestMethod]
    public void The_same_values_match_as_before() => AssertLines("matches.txt", [.. SampleResults.Matches(), ""]);

    private static void AssertLines(string file, string[] actual) =>
        CollectionAssert.AreEqual(Encoding.UTF8.GetString(Read(file)).Split('\n'), actual);

    private static byte[] Read(string file) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Values", "Release0.1", file));
}
