using System.Drawing;
using System.Text;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace MemberTests;

[TestClass]
public class ForeignTests : SafePageTest
{
    [TestMethod]
    public async Task Uses_in_lambdas_async_methods_and_iterators_are_overridden()
    {
        Overrides.DateTime.Now.Returns(new DateTime(1999, 12, 31));
        Assert.AreEqual((1999, 1999, 1999, 1999), (Foreign.Year(), Foreign.YearLater()(), await Foreign.YearAsync(), Foreign.Years().Single()));
    }

    [TestMethod]
    public void One_override_reaches_every_assembly_that_declares_it_and_no_other()
    {
        Overrides.DateTime.Now.Returns(new DateTime(1999, 12, 31));
        Assert.AreEqual((1999, 1999), (Foreign.Year(), Members.Shop.Home.Year()));
        Assert.AreNotEqual(1999, DateTime.Now.Year);
        Assert.HasCount(2, Overrides.DateTime.Now.Calls);
    }

    [TestMethod]
    public async Task Markup_and_code_of_a_razor_file_are_overridden()
    {
        Overrides.DateTime.Now.Returns(new DateTime(1999, 12, 31));
        Overrides.Copyright.Owner.Returns("Initech");
        await using var services = new ServiceCollection().BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var html = await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<Members.Razor.Copyright>()).ToHtmlString());
        Assert.AreEqual("<p>1999 Initech</p>", html);
    }

    [TestMethod]
    public void Method_groups_made_before_the_override_are_overridden()
    {
        var (ids, die) = (Foreign.IdSource(), Foreign.Die(new LoadedDie()));
        Overrides.Guid.NewGuid.Returns(Guid.AllBitsSet);
        Overrides.Random.Next_Int32.With((original, max) => original(max) + 1);
        Assert.AreEqual((Guid.AllBitsSet, 6), (ids(), die(6)));
    }

    [TestMethod]
    public void The_original_of_a_virtual_member_dispatches_and_base_calls_are_left_alone()
    {
        Overrides.Random.Next_Int32.Spy();
        Assert.AreEqual(5, Foreign.Roll(new LoadedDie()));
        Overrides.Random.Next_Int32.Calls.Select(call => call.MaxValue).Is(6);
    }

    [TestMethod]
    public async Task An_async_member_can_be_held()
    {
        var read = Overrides.File.ReadAllTextAsync_String_CancellationToken.Pending();
        var reading = Foreign.ReadAsync("notes.txt");
        read.Resolve("text");
        Assert.AreEqual("text", await reading);
    }

    [TestMethod]
    public void Generic_members_are_overridden_per_type_argument()
    {
        Overrides.Enumerable.Repeat<int>().Returns([9]);
        Overrides.List<int>.ConvertAll<string>().With((original, list, convert) => [.. original(convert), $"{list.Count}"]);
        Overrides.Dictionary<string, int>.TryGetValue.With((original, key, out value) => original("other", out value));
        Overrides.IList<int>.IndexOf.With((original, item) => original(item + 1));
        Foreign.Pair(1).Is(9);
        Foreign.Pair("a").Is("a", "a");
        Foreign.Texts([5]).Is("#5", "1");
        Assert.AreEqual((3, 1), (Foreign.Look(new() { ["other"] = 3 }, "key"), Foreign.Position(new[] { 1, 2 })));
    }

    [TestMethod]
    public void Members_of_structs_reach_their_instance()
    {
        Overrides.Point.Offset_Int32_Int32.With((original, dx, dy) => original(dx * 10, dy));
        Overrides.Guid.ToString.With((original, id) => original()[..2] + id.Version);
        Assert.AreEqual((new Point(11, 3), "ff15"), (Foreign.Move(new Point(1, 1)), Foreign.Spell(Guid.AllBitsSet)));
    }

    [TestMethod]
    public async Task Setters_and_indexers_are_points()
    {
        Overrides.StringBuilder.Length.Setter.Spy();
        Overrides.StringBuilder.Chars.With((original, index) => char.ToUpperInvariant(original(index)));
        Assert.AreEqual('B', Foreign.CutToLast(new StringBuilder("abc")));
        await Expect(Overrides.StringBuilder.Length.Setter).ToHaveBeenCalledWithAsync(2);
    }
}
