namespace MemberTests;

[TestClass]
public class MethodTests : SafePageTest
{
    [TestMethod]
    public void A_member_is_real_until_overridden_and_after_Reset()
    {
        Assert.AreEqual(42, Greeter.Answer());
        Overrides.Greeter.Answer.Returns(7);
        Assert.AreEqual(7, Greeter.Answer());
        Overrides.Greeter.Answer.Reset();
        Assert.AreEqual(42, Greeter.Answer());
        Assert.HasCount(2, Overrides.Greeter.Answer.Calls);
    }

    [TestMethod]
    public void Throws_gives_the_same_exception()
    {
        var failure = new IOException();
        Overrides.Greeter.Greet.Throws(failure);
        Assert.AreSame(failure, Assert.ThrowsExactly<IOException>(() => new Greeter().Greet("Ada")));
    }

    [TestMethod]
    public void With_calls_the_original_on_the_same_instance()
    {
        Overrides.Greeter.Greet.With((original, name) => original(name + "!") + "?");
        Assert.AreEqual("Hi, Ada!?", new Greeter("Hi").Greet("Ada"));
    }

    [TestMethod]
    public void With_reaches_the_instance()
    {
        Overrides.Greeter.Greet.With((original, greeter, name) => $"{name}: {greeter.Greeting}");
        Assert.AreEqual("Ada: Hi", new Greeter("Hi").Greet("Ada"));
    }

    [TestMethod]
    public void A_void_member_can_be_spied_on_and_silenced()
    {
        var greeter = new Greeter();
        Overrides.Greeter.Send.Spy();
        greeter.Send("one");
        Overrides.Greeter.Send.Returns();
        greeter.Send("two");
        greeter.Sent.Is("one");
        Overrides.Greeter.Send.Calls.Select(call => call.Text).Is("one", "two");
    }

    [TestMethod]
    public void Every_accessibility_can_be_overridden()
    {
        Overrides.Greeter.Private.Returns("1");
        Overrides.Greeter.Protected.Returns("2");
        Overrides.Greeter.Internal.Returns("3");
        Overrides.Greeter.ProtectedInternal.Returns("4");
        Overrides.Greeter.PrivateProtected.With(original => original() + "5");
        Assert.AreEqual("1234e5", new Greeter().All());
    }

    [TestMethod]
    public void Each_level_of_a_recursion_meets_the_override()
    {
        Overrides.Greeter.Factorial.With((original, n) => n == 2 ? 100 : original(n));
        Assert.AreEqual(1200, Greeter.Factorial(4));
        Overrides.Greeter.Factorial.Calls.Select(call => call.N).Is(4, 3, 2);
    }

    [TestMethod]
    public void Overloads_are_named_by_their_parameter_types()
    {
        Overrides.Overloads.Show.Returns("a");
        Overrides.Overloads.Show_OfT<int>().Returns("b");
        Overrides.Overloads.Show_Int32.Returns("c");
        Overrides.Overloads.Show_RefInt32.Returns("d");
        Overrides.Overloads.Show_NullableOfInt32.Returns("e");
        Overrides.Overloads.Show_String_Int32Array.Returns("f");
        Overrides.Overloads.Show_Int32Array2.Returns("g");
        Overrides.Overloads.Show_ListOfString.Returns("h");
        var number = 0;
        Assert.AreEqual("abcd", Overloads.Show() + Overloads.Show<int>() + Overloads.Show(1) + Overloads.Show(ref number));
        Assert.AreEqual("efgh", Overloads.Show((int?)1) + Overloads.Show("", []) + Overloads.Show(new int[0, 0]) + Overloads.Show(["x"]));
    }

    [TestMethod]
    public void The_only_marked_overload_keeps_the_plain_name()
    {
        Overrides.Overloads.Only.Returns("fake");
        Assert.AreEqual(("fake", "unmarked"), (Overloads.Only(1), Overloads.Only("")));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    [DataRow(4)]
    public async Task Parallel_tests_see_their_own_override(int value)
    {
        Overrides.Greeter.Answer.Returns(value);
        var answers = await Task.WhenAll(Enumerable.Range(0, 200).Select(_ => Task.Run(Greeter.Answer)));
        answers.Distinct().Is(value);
        Assert.HasCount(200, Overrides.Greeter.Answer.Calls);
    }
}
