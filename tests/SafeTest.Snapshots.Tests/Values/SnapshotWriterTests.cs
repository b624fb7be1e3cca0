using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using SafeTest.Core.Values;
using SafeTest.Features.Snapshots.ValueFormat;

namespace SafeTest.Snapshots.Tests;

/// <summary>Users' files hold these texts. One that changes needs a new format number.</summary>
[TestClass]
public class SnapshotWriterTests
{
    private static readonly Dictionary<string, object> Forms = new()
    {
        ["null"] = default(ImmutableArray<int>),
        ["true"] = true,
        ["-1234.5"] = -1234.5,
        ["1.50"] = 1.50m,
        ["NaN"] = double.NaN,
        ["'\\n'"] = '\n',
        ["\"é😀 \\\"\\\\\\t\\u00a0\\ud800\\n\\n\\r\""] = "é😀 \"\\\t\u00a0\ud800\r\n\n\r",
        ["FileShare.Read | Delete"] = FileShare.Read | FileShare.Delete,
        ["2026-01-02T03:04:05.0000000Z"] = new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Utc),
        ["2026-01-02T03:04:05.0000000 local"] = new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Local),
        ["2026-01-02"] = new DateOnly(2026, 1, 2),
        ["01:30:00"] = TimeSpan.FromMinutes(90),
        ["00000000-0000-0000-0000-000000000000"] = Guid.Empty,
        ["Uri(\"/a b\")"] = new Uri("/a b", UriKind.Relative),
        ["typeof(List<Int32>)"] = typeof(List<int>),
        ["MarkupString(\"<b>\")"] = new MarkupString("<b>"),
        ["TimeoutException(\"Late\")"] = new TimeoutException("Late"),
        ["<CancellationToken>"] = new CancellationToken(true),
        ["<Delegate>"] = () => 1,
        ["<Stream>"] = new MemoryStream(),
        ["<IQueryable>"] = new[] { 1 }.AsQueryable(),
        ["<in the browser>"] = new WithheldArgument("It cannot leave."),
        ["<Object>"] = new object(),
        ["[]"] = new List<int>(),
        ["[|  2|  4|]"] = new[] { 1, 2 }.Select(number => number * 2),
        ["1x2 [|  1|  2|]"] = new[,] { { 1, 2 } },
        ["bytes [|  00ff|]"] = new ReadOnlyMemory<byte>([0, 255]),
        ["(|  1|  null|)"] = (1, (string)null),
        ["{|  \"B\"|  \"a\"|}"] = new HashSet<string> { "a", "B" },
        ["{|  \"a\": 2|  \"b\": 1|}"] = new Dictionary<string, int> { ["b"] = 1, ["a"] = 2 },
        ["{|  \"a\": [|    true|  ]|  \"b\": 1|}"] = JsonNode.Parse("""{"b":1,"a":[true]}"""),
        ["{|  A = 2|  B = 1|}"] = new { B = 1, A = 2 },
        ["{|  Key = 1|  [|    \"a\"|  ]|}"] = new[] { "a" }.GroupBy(text => text.Length).Single(),
        ["{|  Total = 9|  [|    1|  ]|}"] = new Paged { 1 },
        ["Product {|  Name = \"tea\"|  Price = 1.5|}"] = new Product("tea", 1.5m),
        ["ChangeEventArgs {|  Value = 1|}"] = new ChangeEventArgs { Value = 1 },
        ["Money {|  Amount = 1.5|  Broken = <throws InvalidOperationException>|  Label = \"1.5\"|}"] = new Money(1.5m),
    };

    public static IEnumerable<string> Texts => Forms.Keys;

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void Each_kind_of_value_has_one_text_in_every_culture(string text)
    {
        var culture = CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" }, DateTimeFormat = { TimeSeparator = "." } };

        Assert.AreEqual(text, SnapshotWriter.Write(Forms[text]).Replace('\n', '|'));
        Assert.AreSame(culture, CultureInfo.CurrentCulture);
    }

    [TestMethod]
    public void Long_and_deep_values_are_written_whole()
    {
        var text = SnapshotWriter.Write(Enumerable.Range(0, 20).Aggregate<int, object>(Enumerable.Range(0, 500).ToArray(), (inner, _) => new[] { inner }));

        Assert.Contains(" 499\n", text);
    }

    [TestMethod]
    public void A_cycle_is_marked_and_a_repeat_is_not()
    {
        List<object> outer = [], repeated = [1];
        outer.AddRange(repeated, repeated, new[] { outer });

        Assert.AreEqual("[[1][1][<cycle,2up>]]", string.Concat(SnapshotWriter.Write(outer).Split()));
    }

    [TestMethod]
    public void An_endless_sequence_is_an_error()
    {
        var error = Assert.ThrowsExactly<SnapshotException>(() => SnapshotWriter.Write(new { Numbers = Enumerable.InfiniteSequence(0, 1) }));

        Assert.Contains("too large for a snapshot", error.Message);
    }

    private sealed class Paged : List<int>
    {
        public int Total => 9;
    }

    private readonly record struct Money(decimal Amount)
    {
        public Money Negated => new(-Amount);

        public string Label => $"{Amount}";

        public int Broken => throw new InvalidOperationException();
    }
}
