namespace MemberTests;

[TestClass]
public class ExtensionTests : SafePageTest
{
    [TestMethod]
    public void The_receiver_is_the_first_parameter()
    {
        Overrides.Extensions.Shout.With((original, text) => original(text) + "!");
        Overrides.Extensions.Clip.With((original, text, length) => original(text, length + 1));
        Assert.AreEqual(("HI!", "ab"), ("hi".Shout(), "abc".Clip(1)));
    }

    [TestMethod]
    public void Static_extension_members_have_no_receiver()
    {
        Overrides.Extensions.Placeholder.Returns("?");
        Overrides.Extensions.Repeat.With((original, letter) => original('z') + letter);
        Assert.AreEqual(("?", "zza"), (string.Placeholder, string.Repeat('a')));
    }

    [TestMethod]
    public void Same_named_properties_are_told_apart_by_their_receiver()
    {
        Overrides.Extensions.IsBlank_String.Returns(true);
        Overrides.Extensions.IsBlank_ListOfT<int?>().Returns(false);
        Assert.AreEqual((true, false, true), ("x".IsBlank, new List<int?>().IsBlank, new List<long>().IsBlank));
    }

    [TestMethod]
    public void An_accessor_marked_alone_takes_the_name_of_its_property()
    {
        Overrides.Extensions.Initial.Returns('z');
        Assert.AreEqual('z', "a".Initial);
    }

    [TestMethod]
    public void The_type_arguments_of_the_block_come_first()
    {
        Overrides.Extensions.Head<int>().Setter.With((original, list, value) => original(list, value * 2));
        Overrides.Extensions.Project<int, string>().With((original, list, map) => original(list, map) + "!");
        List<int> numbers = [0];
        numbers.Head = 4;
        Assert.AreEqual("8!", numbers.Project(number => $"{number}"));
    }

    [TestMethod]
    public void A_ref_receiver_is_changed()
    {
        Overrides.Extensions.Next.Spy();
        var counter = new Counter();
        Assert.AreEqual((1, 1), (counter.Next, counter.Value));
    }
}
