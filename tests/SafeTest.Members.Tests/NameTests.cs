namespace MemberTests;

[TestClass]
public class NameTests : SafePageTest
{
    private readonly Clashes clashes = new();

    [TestMethod]
    public void Keywords_and_any_letters_are_names()
    {
        Overrides.@class.@event.With((original, @base, @int) => @base + @int);
        Overrides.@class.@return<int>().Returns("b");
        Overrides.@class.Größe.Returns("c");
        Overrides.@class.größe.Returns("d");
        Assert.AreEqual("a1bcd", @class.@event("a", 1) + @class.@return(1) + @class.Größe("x") + @class.größe());
        Assert.AreEqual(("a", "x"), (Overrides.@class.@event.Calls[0].Base, Overrides.@class.Größe.Calls[0].名前));
    }

    [TestMethod]
    public void Members_may_have_the_names_of_generated_code()
    {
        Overrides.Clashes.Call.Spy();
        Overrides.Clashes.CallPoint.Returns("c");
        Overrides.Clashes.Original.With((real, self, a, b, c, d) => real(d, c, b, a));
        Overrides.Clashes.Spy.Returns("s");
        Overrides.Clashes.get_Spy_2.Returns("g");
        Assert.AreEqual("abc4321sg", clashes.Call("a", "b") + clashes.CallPoint() + clashes.Original("1", "2", "3", "4") + clashes.Spy() + clashes.get_Spy(0));
        Assert.AreEqual(("a", "b"), (Overrides.Clashes.Call.Calls[0].Call_2, Overrides.Clashes.Call.Calls[0].Arguments_2));
    }

    [TestMethod]
    public void The_members_of_object_are_points()
    {
        Overrides.Clashes.Equals.Returns(true);
        Overrides.Clashes.GetHashCode.Returns(3);
        Overrides.Clashes.ToString.Returns("fake");
        Assert.AreEqual((true, 3, "fake"), (clashes.Equals(""), clashes.GetHashCode(), clashes.ToString()));
    }

    [TestMethod]
    public void Types_and_type_parameters_may_have_the_names_of_generated_code()
    {
        Overrides.Clashes.Pick<int, string, int, int>().With((original, first, second) => first + second.Length);
        Overrides.Shelf<int>.Top.Returns(4);
        Overrides.Overrides_2<int>.Name.Returns("fake");
        Assert.AreEqual((3, 4, "fake"), (clashes.Pick<int, string, int, int>(1, "ab"), new Shelf<int>().Top(), Overrides<int>.Name()));
    }

    [TestMethod]
    public void Nested_types_nest()
    {
        Overrides.Outer.Inner.Name.Returns("fake");
        Assert.AreEqual("fake", Outer.Inner.Name());
    }

    [TestMethod]
    public void Same_named_types_get_part_of_their_namespace()
    {
        Overrides.Admin_Home.Title.Returns("a");
        Overrides.Shop_Home.Title.Returns("b");
        Assert.AreEqual("ab", Members.Admin.Home.Title() + Members.Shop.Home.Title());
    }
}
