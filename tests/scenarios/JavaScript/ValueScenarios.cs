using System.Numerics;
using SafeTest.JavaScript;

namespace Scenarios;

[TestClass]
public class ValueScenarios : SafePageTest
{
    [TestInitialize]
    public Task OpenAsync() => RenderAsync("/");

    [TestMethod]
    public async Task Each_kind_of_value_comes_from_the_page()
    {
        var manifest = await Overrides.Js.Manifest.CallAsync();

        Assert.AreEqual("tin", manifest.Crates[0].Inside.Label);
        Assert.IsTrue(manifest.Ports.SetEquals(["Oslo"]));
        Assert.AreEqual(2.5, manifest.Prices["tea"]);
        Assert.AreEqual("scrub", manifest.Notes["to do"]);
        Assert.AreEqual((59.9, "N"), manifest.Position);
        Assert.AreEqual(new DateTimeOffset(2030, 1, 2, 3, 4, 5, 6, TimeSpan.Zero), manifest.Sails);
        Assert.AreEqual(BigInteger.Pow(2, 70), manifest.Serial);
        Assert.IsTrue(double.IsNaN(manifest.Draught));
        Assert.IsTrue(manifest.Fault is JsException { Name: "TypeError", Message: "Leak" });
        Assert.AreEqual("Docked at Bergen", manifest.OnDock("Bergen"));
    }

    [TestMethod]
    public async Task Each_kind_of_value_goes_to_the_page()
    {
        Overrides.Js.Manifest.Returns(new()
        {
            Crates = [new() { Label = "salt", Inside = new() { Label = "bag", Weight = 2 } }],
            Ports = new HashSet<string> { "Riga" },
            Prices = new Dictionary<string, double> { ["salt"] = 0.5 },
            Notes = new() { ["__proto__"] = "text" },
            Position = (56.9, "S"),
            Sails = new DateTimeOffset(2031, 1, 1, 2, 0, 0, TimeSpan.FromHours(2)),
            Serial = BigInteger.Pow(10, 20),
            Draught = double.NegativeInfinity,
            Fault = new JsException("Too deep") { Name = "RangeError" },
            OnDock = port => $"Moored at {port}",
        });

        string[] expected =
        [
            """[[{"label":"salt","inside":{"label":"bag","weight":2}}],{"__proto__":"text"},[56.9,"S"]]""",
            "true 0.5 2031-01-01T00:00:00.000Z 100000000000000000001 -Infinity",
            "true Too deep",
            "Moored at Riga",
        ];
        CollectionAssert.AreEqual(expected, (await Overrides.Js.DescribeManifest.CallAsync()).ToList());
        Assert.IsTrue(await Overrides.Js.IsManifestStable.CallAsync());
    }

    [TestMethod]
    public async Task What_a_lambda_leaves_alone_keeps_its_identity()
    {
        Overrides.Js.Manifest.With(original => original() with { Draught = 4, Crates = original().Crates, OnDock = original().OnDock });

        Assert.AreEqual("draught", Assert.ContainsSingle(await Overrides.Js.ChangedParts.CallAsync()));
    }

    [TestMethod]
    public async Task A_hooks_same_answer_and_a_held_call_are_the_same_object_each_time()
    {
        Overrides.Js.UseCrate.With(original => original() with { Label = "rum" });
        Overrides.Js.CrateOnOrder.Pending();

        Assert.AreEqual((true, true), await Overrides.Js.AreCratesStable.CallAsync());
    }

    [TestMethod]
    public async Task The_original_gets_the_real_arguments_unless_the_lambda_changes_them()
    {
        Overrides.Js.Stow.With((original, crate, deck) => $"{original(crate, deck)}, {original(crate with { Label = "rum" }, null)}");

        Assert.AreEqual("the real tea on deck 1, another rum on deck undefined", await Overrides.Js.StowFirst.CallAsync());
    }

    [TestMethod]
    public async Task Undefined_and_null_stay_apart()
    {
        var tea = await Overrides.Js.FindCrate.CallAsync("tea");
        Assert.AreEqual(JsKind.Null, tea["owner"].Kind);
        Assert.IsTrue(tea["weight"].IsUndefined);

        Overrides.Js.FindCrate.Returns(new() { Label = "rum", Weight = null, Owner = null });
        Assert.AreEqual("undefined null", await Overrides.Js.DescribeFound.CallAsync("rum"));

        Overrides.Js.FindCrate.Returns(new() { Label = "rum" });
        Assert.AreEqual("undefined undefined", await Overrides.Js.DescribeFound.CallAsync("rum"));

        Overrides.Js.FindCrate.Returns(null);
        Assert.AreEqual("undefined", await Overrides.Js.DescribeFound.CallAsync("rum"));
    }

    [TestMethod]
    public async Task A_cycle_crosses_both_ways()
    {
        var knot = await Overrides.Js.Knot.CallAsync();
        Assert.AreSame(knot, knot.Inside);
        Assert.AreEqual("""{ label: "knot", inside: <cycle, 1 up> }""", knot.ToString());

        await Page.ReloadAsync();
        Overrides.Js.Knot.Returns(knot);
        Assert.IsTrue(await Overrides.Js.IsKnotTied.CallAsync());
    }

    [TestMethod]
    public async Task A_rest_parameter_is_an_array()
    {
        Overrides.Js.JoinLabels.With((original, separator, labels) => original(separator, labels) + original(separator, labels[1..]));

        Assert.AreEqual("a-b-cb-c", await Overrides.Js.JoinLabels.CallAsync("-", "a", "b", "c"));
        await Expect(Overrides.Js.JoinLabels).ToHaveBeenCalledWithAsync("-", "a", "b", "c");
    }

    [TestMethod]
    public async Task A_lambda_calls_a_function_of_the_page_and_the_page_a_delegate()
    {
        Overrides.Js.EachPort.With((original, visit) => original(port => visit($"{port} and Riga")));

        Assert.AreEqual("OSLO AND RIGA", await Overrides.Js.ShoutPorts.CallAsync());
    }

    [TestMethod]
    public async Task A_loose_value_takes_an_anonymous_object_and_reads_as_JSON()
    {
        dynamic echo = await Overrides.Js.Inspect.CallAsync(new { user = new { name = "Ada" }, tags = new List<string> { "a", "b" } });

        Assert.AreEqual("Ada", (string)echo.user.name);
        Assert.AreEqual(2, (int)echo.tags.length);
        Assert.AreEqual("b", (string)echo["tags"][1]);
        bool isAda = echo.user.name == "Ada";
        Assert.IsTrue(isAda);
        Assert.IsTrue((bool)echo.missing.IsUndefined);
    }

    [TestMethod]
    public async Task An_element_goes_back_as_itself_and_cannot_be_read()
    {
        var inspect = Overrides.Js.Inspect.With((_, thing) => new { element = thing.element });

        Assert.IsTrue(await Overrides.Js.InspectBody.CallAsync());
        JsValue argument = inspect.Calls[0].Thing;
        var failure = Assert.Throws<BoundaryException>(() => argument["element"]["tagName"]);
        Assert.Contains("an instance of HTMLBodyElement, whose content cannot cross", failure.Message);
    }

    [TestMethod]
    public async Task Objects_are_compared_by_content_and_printed_as_JavaScript()
    {
        var stow = Overrides.Js.Stow.Spy();
        await Overrides.Js.StowFirst.CallAsync();

        await Expect(stow).ToHaveBeenCalledWithAsync(new() { Label = "tea", Owner = null, Inside = new() { Label = "tin" } }, 1);
        var failure = await Assert.ThrowsAsync<CallAssertionException>(() =>
            Expect(stow).Within(TimeSpan.Zero).ToHaveBeenCalledWithAsync(new() { Label = "tea", Inside = new() { Label = "tin" } }, 1));

        Assert.Contains("""with ({ label: "tea", inside: { label: "tin" } }, 1)""", failure.Message);
        Assert.Contains("""1. ({ label: "tea", owner: null, inside: { label: "tin" } }, 1)""", failure.Message);
    }

    [TestMethod]
    public async Task A_value_that_does_not_fit_its_type_fails_by_name()
    {
        var failure = await Assert.ThrowsAsync<BoundaryException>(Overrides.Js.CountWithWrongType.CallAsync);

        Assert.StartsWith("""The result of countWithWrongType is "many" in the page, which does not fit Double.""", failure.Message);
    }
}
