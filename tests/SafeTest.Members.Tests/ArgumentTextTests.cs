using System.Collections.Immutable;
using System.Globalization;
using Microsoft.AspNetCore.Components;

namespace MemberTests;

[TestClass]
public class ArgumentTextTests : SafePageTest
{
    [TestMethod]
    public void Simple_values_read_as_in_code()
    {
        Assert.AreEqual("([null, true, 'x', '\\n', \"é\\n\", Friday, CancellationToken])", Text(new object?[] { null, true, 'x', '\n', "é\n", DayOfWeek.Friday, CancellationToken.None }));
    }

    [TestMethod]
    public void An_apps_class_in_a_Microsoft_namespace_shows_its_members()
    {
        Assert.AreEqual("(Basket { Items = 2 })", Text(new Microsoft.eShopWeb.Basket(2)));
    }

    [TestMethod]
    public void The_culture_plays_no_part()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        Assert.AreEqual("((1.5, 2020-01-02, [\"a\": 2.5]))", Text((1.5, new DateOnly(2020, 1, 2), new Dictionary<string, double> { ["a"] = 2.5 })));
    }

    [TestMethod]
    public void Objects_show_their_public_members()
    {
        Assert.AreEqual("(Person { Name = \"Al\", Age = 3 })", Text(new Person("Al", 3)));
        Assert.AreEqual("({ Id = 1 })", Text(new { Id = 1 }));
        Assert.AreEqual("(ChangeEventArgs { Value = 1 })", Text(new ChangeEventArgs { Value = 1 }));
    }

    [TestMethod]
    public void Long_and_deep_values_are_cut()
    {
        Assert.AreEqual("([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ...])", Text(Feed.Range(50).ToList()));
        Assert.AreEqual("([[[...]]])", Text(new int[][][][] { [[[1]]] }));
    }

    [TestMethod]
    public void A_lazy_sequence_is_not_run()
    {
        Assert.AreEqual("(IEnumerable<Int32>)", Text(Feed.Range(2)));
    }

    [TestMethod]
    public void An_exception_takes_one_line()
    {
        Assert.AreEqual("(IOException(\"a\\nb\"))", Text(new IOException("a\nb", new TimeoutException())));
    }

    [TestMethod]
    public void What_throws_when_read_is_unreadable()
    {
        Assert.AreEqual("(Broken { Value = (unreadable) })", Text(new Broken()));
        Assert.AreEqual("((unreadable))", Text(default(ImmutableArray<int>)));
    }

    private static string Text(object? value)
    {
        Overrides.Clashes.Equals.Returns(false);
        _ = new Clashes().Equals(value);
        return Overrides.Clashes.Equals.Calls[^1].ToString();
    }

    private sealed class Broken
    {
        public int Value => throw new InvalidOperationException();
    }
}
