using System.Collections.Immutable;
using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Routing;

namespace MemberTests;

[TestClass]
public class ArgumentEqualityTests : SafePageTest
{
    [TestMethod]
    public void Lists_are_compared_by_their_items_in_order()
    {
        Assert.IsTrue(Matches(new[] { 1, 2 }, new List<int> { 1, 2 }));
        Assert.IsTrue(Matches(new[] { 0, 1 }, Feed.Range(2)));
        Assert.IsFalse(Matches(new[] { 1, 2 }, new[] { 2, 1 }));
        Assert.IsFalse(Matches(new[] { 0 }, Enumerable.InfiniteSequence(0, 1)));
        Assert.IsFalse(Matches("ab", new[] { 'a', 'b' }));
    }

    [TestMethod]
    public void Two_lazy_sequences_are_compared_by_their_items()
    {
        Assert.IsTrue(Matches(new[] { 1, 2 }.Where(number => number > 0), Feed.Range(3).Where(number => number > 0)));
    }

    [TestMethod]
    public void An_apps_class_in_a_Microsoft_namespace_is_compared_by_content()
    {
        Assert.IsTrue(Matches(new Microsoft.eShopWeb.Basket(1), new Microsoft.eShopWeb.Basket(1)));
        Assert.IsFalse(Matches(new Microsoft.eShopWeb.Basket(1), new Microsoft.eShopWeb.Basket(2)));
    }

    [TestMethod]
    public void Arrays_of_another_shape_differ()
    {
        Assert.IsTrue(Matches(new int[2, 3], new int[2, 3]));
        Assert.IsFalse(Matches(new int[2, 3], new int[3, 2]));
    }

    [TestMethod]
    public void Sets_and_dictionaries_are_compared_in_any_order()
    {
        Assert.IsTrue(Matches(new HashSet<int> { 1, 2 }, new HashSet<int> { 2, 1 }));
        Assert.IsTrue(Matches(new RouteValueDictionary { ["a"] = 1, ["b"] = 2 }, new RouteValueDictionary { ["b"] = 2, ["a"] = 1 }));
        Assert.IsFalse(Matches(new Dictionary<int, int[]> { [1] = [1] }, new Dictionary<int, int[]> { [1] = [2] }));
    }

    [TestMethod]
    public void Records_tuples_and_plain_objects_are_compared_by_content()
    {
        Assert.IsTrue(Matches(new Order([1]), new Order([1])));
        Assert.IsTrue(Matches((1, new[] { 2 }), (1, new[] { 2 })));
        Assert.IsTrue(Matches(new { Ids = new[] { 1 } }, new { Ids = new[] { 1 } }));
        Assert.IsTrue(Matches(new Greeter("a"), new Greeter("a")));
        Assert.IsFalse(Matches(new Greeter("a"), new Greeter("b")));
        Assert.IsFalse(Matches(new Fish(), new Dog()));
        Assert.IsFalse(Matches(null, new Fish()));
    }

    [TestMethod]
    public void A_type_with_its_own_Equals_decides()
    {
        Assert.IsFalse(Matches(new Clashes(), new Clashes()));
    }

    [TestMethod]
    public void Event_arguments_memory_and_json_are_compared_by_content()
    {
        Assert.IsTrue(Matches(new ChangeEventArgs { Value = "a" }, new ChangeEventArgs { Value = "a" }));
        Assert.IsTrue(Matches(new ReadOnlyMemory<byte>([1]), new ReadOnlyMemory<byte>([1])));
        Assert.IsFalse(Matches(new ReadOnlyMemory<byte>([1]), new ReadOnlyMemory<byte>([2])));
        Assert.IsTrue(Matches(JsonElement.Parse("[1]"), JsonElement.Parse("[ 1 ]")));
        Assert.IsFalse(Matches(JsonElement.Parse("[1]"), default(JsonElement)));
    }

    [TestMethod]
    public void A_collection_that_was_never_set_equals_no_other()
    {
        Assert.IsFalse(Matches(ImmutableArray.Create(1), default(ImmutableArray<int>)));
    }

    [TestMethod]
    public void Cycles_end()
    {
        Assert.IsTrue(Matches(Ring(), Ring()));
    }

    private static List<object> Ring()
    {
        var ring = new List<object>();
        ring.Add(ring);
        return ring;
    }

    private static bool Matches(object? expected, object? actual)
    {
        var spy = new Spy<object?>();
        spy.Invoke(actual);
        try
        {
            Expect(spy).Within(TimeSpan.Zero).ToHaveBeenCalledWithAsync(expected).GetAwaiter().GetResult();
            return true;
        }
        catch (CallAssertionException)
        {
            return false;
        }
    }

    private sealed record Order(int[] Lines);
}
