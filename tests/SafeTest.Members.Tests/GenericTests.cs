namespace MemberTests;

[TestClass]
public class GenericTests : SafePageTest
{
    [TestMethod]
    public void A_generic_method_is_overridden_per_type_argument()
    {
        Overrides.Store.Load<int>().Returns(5);
        Overrides.Store.Load<string>().With((original, key) => key + "!");
        Assert.AreEqual((5, "k!", 0L, null), (Store.Load<int>("k"), Store.Load<string>("k"), Store.Load<long>("k"), Store.Load<Uri>("k")));
        Assert.HasCount(1, Overrides.Store.Load<int>().Calls);
    }

    [TestMethod]
    public async Task Constraints_carry_over()
    {
        Overrides.Store.ListAsync<Settings>().Returns([]);
        Overrides.Store.Twice<int>().With((original, value) => original(value) + 1);
        Overrides.Store.Name<int>().Returns("fake");
        Assert.IsEmpty(await Store.ListAsync<Settings>());
        Assert.AreEqual((5, 4.0), (Store.Twice(2), Store.Twice(2.0)));
        Assert.AreEqual(("fake", "Span`1"), (Store.Name(() => 1), Store.Name<Span<int>>(() => [])));
    }

    [TestMethod]
    public void Other_type_arguments_keep_their_ref_parameters()
    {
        Overrides.Store.Swap<int>().Returns();
        var (one, two, left, right) = (1, 2, "l", "r");
        Store.Swap(ref one, ref two);
        Store.Swap(ref left, ref right);
        Assert.AreEqual((1, 2, "r", "l"), (one, two, left, right));
    }

    [TestMethod]
    public void A_generic_type_is_overridden_per_type_argument()
    {
        Overrides.Box<int>.Label.Returns("fake");
        Overrides.Box<string>.Content.Returns("fake");
        Overrides.Box.Label.Returns("other");
        Assert.AreEqual(("fake", "String", "other"), (Box<int>.Label, Box<string>.Label, Box.Label));
        Assert.AreEqual(("fake", 1), (new Box<string>("real").Content, new Box<int>(1).Content));
    }

    [TestMethod]
    public void The_type_arguments_of_type_and_method_both_count()
    {
        Overrides.Box<int>.Map<string>().With((original, box, map) => original(map) + box.Content);
        Overrides.Box<int>.Lid<string>.Both.Returns((1, "red"));
        Assert.AreEqual(("x3", "x"), (new Box<int>(3).Map(_ => "x"), new Box<long>(3).Map(_ => "x")));
        Assert.AreEqual((1, "red"), new Box<int>.Lid<string>().Both());
        Assert.AreEqual((0, null), new Box<int>.Lid<Uri>().Both());
    }

    [TestMethod]
    public void A_type_parameter_may_shadow_that_of_its_type()
    {
        Overrides.Box<int>.Shadow<string>().With((original, box, value) => value + box.Content);
        Assert.AreEqual("x1", new Box<int>(1).Shadow("x"));
    }
}
