namespace MemberTests;

[TestClass]
public class PropertyTests : SafePageTest
{
    [TestMethod]
    public async Task Getter_and_setter_are_separate_points()
    {
        var settings = new Settings();
        Overrides.Settings.Theme.Returns("dark");
        Overrides.Settings.Theme.Setter.With((original, value) => original(value + "!"));
        settings.Theme = "blue";
        Assert.AreEqual("dark", settings.Theme);
        Overrides.Settings.Theme.Reset();
        Assert.AreEqual("blue!", settings.Theme);
        await Expect(Overrides.Settings.Theme.Setter).ToHaveBeenCalledWithAsync("blue");
    }

    [TestMethod]
    public void Init_private_and_field_backed_setters_are_points()
    {
        Overrides.Settings.Size.Setter.With((original, value) => original(value * 2));
        Overrides.Settings.Version.Setter.Returns();
        Overrides.Settings.Trimmed.Setter.Spy();
        var settings = new Settings { Size = 4, Trimmed = " a " };
        settings.Upgrade();
        Assert.AreEqual((8, 0, "a"), (settings.Size, settings.Version, settings.Trimmed));
    }

    [TestMethod]
    public void An_accessor_marked_alone_takes_the_name_of_its_property()
    {
        Overrides.Settings.Reads.Returns(5);
        Overrides.Settings.Writes.With((original, value) => original(-value));
        var settings = new Settings { Reads = 1, Writes = 1 };
        Assert.AreEqual((5, -1), (settings.Reads, settings.Writes));
    }

    [TestMethod]
    public async Task An_indexer_is_named_Item()
    {
        Overrides.Settings.Item.With((original, key) => key == "lang" ? "fr" : original(key));
        Overrides.Settings.Item.Setter.Spy();
        var settings = new Settings { ["zone"] = "UTC" };
        Assert.AreEqual(("fr", "UTC"), (settings["lang"], settings["zone"]));
        await Expect(Overrides.Settings.Item.Setter).ToHaveBeenCalledWithAsync("zone", "UTC");
    }

    [TestMethod]
    public void Overloaded_indexers_are_named_by_their_parameter_types()
    {
        Overrides.Grid.Item_Int32_Int32.Returns(-1);
        Assert.AreEqual((2, -1), (new Grid()[2], new Grid()[2, 3]));
    }
}
