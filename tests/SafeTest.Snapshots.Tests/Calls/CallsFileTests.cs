using System.Text;
using SafeTest.Features.Snapshots.CallText;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class CallsFileTests
{
    private const string FormatOne = "SafeTest calls, format 1\n# Calls of the spy\n\ncall (\n  \"thé\"\n  2\n)\n\ncall ()\n";

    private static readonly CallsFile Calls = CallsFile.Of("the spy", [["thé", 2], []]);

    [TestMethod]
    public void A_file_is_UTF8_with_line_feeds() => CollectionAssert.AreEqual(Encoding.UTF8.GetBytes(FormatOne), Calls.Bytes);

    [TestMethod]
    [DataRow("utf-8", "\r\n")]
    [DataRow("utf-8", "\r")]
    [DataRow("utf-16", "\r\n")]
    [DataRow("utf-16BE", " \t\n\n")]
    [DataRow("utf-32", "\n# A note\n\t")]
    public void Marks_line_ends_spacing_and_comments_do_not_count(string encodingName, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);

        Assert.IsTrue(CallsFile.Parse([.. encoding.Preamble, .. encoding.GetBytes(FormatOne.Replace("\n", lineEnd))]).Matches(Calls));
    }

    [TestMethod]
    [DataRow("latin1", FormatOne, "Save it as UTF-8")]
    [DataRow("utf-16", "SafeTest calls, format 1", "Save it as UTF-8")]
    [DataRow("utf-8", "SafeTest calls, format 2\n", "Update the SafeTest packages")]
    [DataRow("utf-8", "SafeTest calls, format 1\n<<<<<<< HEAD\n", "merge conflict at line 2")]
    public void A_file_that_cannot_be_read_says_why(string encoding, string text, string advice) =>
        Assert.Contains(advice, Assert.ThrowsExactly<InvalidDataException>(() => CallsFile.Parse(Encoding.GetEncoding(encoding).GetBytes(text))).Message);
}
