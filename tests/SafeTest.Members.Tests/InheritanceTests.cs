namespace MemberTests;

[TestClass]
public class InheritanceTests : SafePageTest
{
    [TestMethod]
    public void A_virtual_member_is_overridden_for_heirs_and_base_calls()
    {
        Overrides.Animal.Speak.With(original => $"<{original()}>");
        Assert.AreEqual(("<...>", "<...>woof"), (new Fish().Speak(), new Dog().Speak()));
    }

    [TestMethod]
    public void An_overriding_member_is_a_point_of_its_own()
    {
        Overrides.Dog.Speak.Returns("meow");
        Assert.AreEqual(("meow", "..."), (((Animal)new Dog()).Speak(), new Animal().Speak()));
    }

    [TestMethod]
    public void Explicit_implementations_get_their_interface_where_names_clash()
    {
        Overrides.Square.Read.Returns(5);
        Overrides.Square.IReaderOfInt32_Read.Returns(6);
        Overrides.Square.IReaderOfString_Read.With(original => original() + "!");
        Overrides.Square.Current.Returns(7);
        Overrides.Square.Dispose.Spy();
        using (var square = new Square())
        {
            Assert.AreEqual((5, 6, "one!", 7), (square.Read(), ((IReader<int>)square).Read(), ((IReader<string>)square).Read(), ((IReader<int>)square).Current));
        }

        Assert.HasCount(1, Overrides.Square.Dispose.Calls);
    }

    [TestMethod]
    public void Default_and_static_interface_members_are_points()
    {
        Overrides.IShape.Describe.With((original, shape) => $"{original()} {shape.GetType().Name}");
        Overrides.IShape.Corners.Returns(3);
        Overrides.IShape.Family.With(original => original() + "!");
        Overrides.Square.Kind.With(original => original() + "?");
        Assert.AreEqual(("a shape Square", 3, "shapes!square?"), (((IShape)new Square()).Describe(), IShape.Corners(), Statics<Square>()));
    }

    [TestMethod]
    public void A_member_may_return_an_interface_with_static_abstract_members()
    {
        using var square = new Square();
        Overrides.Square.Find.Returns(square);
        Assert.AreSame<object>(square, Square.Find());
    }

    [TestMethod]
    public void A_variant_interface_is_overridden_for_the_implemented_type_arguments()
    {
        Overrides.IConverter<object, string>.Convert.With((original, value) => original(value) ?? $"<{value}>");
        IConverter<string, object> converter = new Converter();
        Assert.AreEqual("<x>", converter.Convert("x"));
    }

    [TestMethod]
    public void Either_part_of_a_partial_member_may_be_marked()
    {
        Overrides.Report.Title.Returns("a");
        Overrides.Report.Footer.Returns("b");
        Assert.AreEqual("ab", new Report().Title + new Report().Footer());
    }

    private static string Statics<T>()
        where T : IShape => T.Family() + T.Kind;
}
