namespace MemberTests;

[TestClass]
public class StructAndRecordTests : SafePageTest
{
    [TestMethod]
    public void The_original_changes_the_callers_struct()
    {
        Overrides.Counter.Add.With((original, step) => original(step) + original(step));
        var counter = new Counter { Value = 1 };
        Assert.AreEqual((8, 5), (counter.Add(2), counter.Value));
    }

    [TestMethod]
    public void With_gets_a_copy_of_a_struct()
    {
        Overrides.Counter.Peek.With((original, counter) => ++counter.Value + original());
        Overrides.Counter.ToString.With(original => original() + "!");
        var real = new Counter { Value = 1 };
        Assert.AreEqual((3, "at 1!"), (real.Peek(), real.ToString()));
    }

    [TestMethod]
    public void A_spied_setter_changes_a_generic_struct()
    {
        Overrides.Slot<int>.Item.Setter.Spy();
        Assert.AreEqual((3, "x"), (new Slot<int> { Item = 3 }.Item, new Slot<string> { Item = "x" }.Item));
    }

    [TestMethod]
    public void A_spied_init_accessor_changes_a_readonly_struct()
    {
        Overrides.Money.Amount.Setter.Spy();
        Assert.AreEqual(2m, (new Money(1) with { Amount = 2 }).Amount);
    }

    [TestMethod]
    public void A_positional_property_of_a_record_is_a_point()
    {
        Overrides.Person.Name.Returns("Bo");
        Overrides.Person.Badge.With((original, person) => original() + person.Age);
        Assert.AreEqual("Bo (3)3", new Person("Al", 3).Badge());
    }

    [TestMethod]
    public void Operators_have_their_metadata_names()
    {
        Overrides.Money.op_Addition.Returns(new Money(9));
        Overrides.Money.op_Explicit_Money_ToInt32.Returns(-1);
        Overrides.Tally.op_AdditionAssignment.With((original, amount) => original(amount * 2));
        var tally = new Tally();
        tally += 2;
        Assert.AreEqual((9m, -1, 1.0, 4), ((new Money(1) + new Money(1)).Amount, (int)new Money(1), (double)new Money(1), tally.Total));
    }
}
