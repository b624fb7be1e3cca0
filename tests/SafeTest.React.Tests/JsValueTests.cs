using System.Text.Json;
using System.Text.Json.Serialization;
using SafeTest.JavaScript;

namespace Scenarios;

[TestClass]
public class JsValueTests
{
    public static IEnumerable<(object, string)> Forms =>
    [
        (new { Keep = 1, @class = "a" }, """{ Keep: 1, class: "a" }"""),
        (new Order("Tea", 2, "secret"), """{ productName: "Tea", n: 2 }"""),
        (new Dictionary<int, HashSet<char>> { [1] = ['a'] }, """Map { 1 => Set { "a" } }"""),
        (JsonSerializer.Deserialize<JsonElement>("""{"a b":[null,true]}"""), """{ "a b": [null, true] }"""),
        (new List<object> { new DateTime(2030, 1, 2), new DateOnly(2030, 1, 2) }, """[Date(2030-01-02T00:00:00.000Z), "2030-01-02"]"""),
        ((Js.SailorRank.FirstMate, DayOfWeek.Monday, new Spy<int>()), """["first-mate", 1, <Function>]"""),
        (new JsException("Not found", new { status = 404 }), """Error { message: "Not found", status: 404 }"""),
        (long.MaxValue, "<the Int64 9223372036854775807, too large for a number>"),
        (Enumerable.InfiniteSequence(0, 0), "<made of more than 1000000 values>"),
    ];

    [TestMethod]
    public void Each_kind_of_dotnet_value_has_its_form()
    {
        foreach (var (value, form) in Forms)
        {
            Assert.AreEqual(form, JsValue.From(value).ToString());
        }
    }

    [TestMethod]
    public void Equal_content_is_equal_whatever_the_order_and_the_undefined_properties()
    {
        var one = new Js.Crate { Label = "tea", Weight = double.NaN, Inside = null };
        var other = new Js.Crate { Weight = double.NaN, Label = "tea" };

        Assert.AreEqual(one, other);
        Assert.AreEqual(one.GetHashCode(), other.GetHashCode());
        Assert.AreNotEqual(one, other with { Owner = null });
    }

    [TestMethod]
    public void A_copy_with_changes_leaves_its_source_alone()
    {
        var notes = new JsRecord<string> { ["a"] = "1" };
        var loose = JsValue.From(notes);

        Assert.AreEqual("1 2", string.Join(' ', notes.With("b", "2").Values));
        Assert.AreEqual("""{ a: 3 }""", loose.With("a", 3).ToString());
        Assert.AreEqual("""{ a: "1" } { a: "1" }""", $"{notes} {loose}");
    }

    [TestMethod]
    public void A_part_that_does_not_fit_is_named()
    {
        var sailor = JsValue.From(new { name = "Bo", rank = "admiral" }).As<Js.Sailor>();

        var property = Assert.Throws<BoundaryException>(() => sailor.Rank);
        var item = Assert.Throws<BoundaryException>(() => JsValue.From((1, 1.5)).As<IReadOnlyList<int>>());

        Assert.StartsWith("""Property 'rank' of Sailor is "admiral" in the page, which does not fit SailorRank.""", property.Message);
        Assert.StartsWith("The value, at [1], is 1.5", item.Message);
    }

    private sealed record Order(string ProductName, [property: JsonPropertyName("n")] int Count, [property: JsonIgnore] string Key);
}
