using System.Reflection;

namespace MemberTests;

[TestClass]
public class ParameterTests : SafePageTest
{
    [TestMethod]
    public async Task With_sets_an_out_parameter()
    {
        Overrides.Parameters.TryParse.With((original, text, out number) => original(text + "0", out number));
        Assert.IsTrue(Parameters.TryParse("4", out var parsed));
        Assert.AreEqual(40, parsed);
        await Expect(Overrides.Parameters.TryParse).ToHaveBeenCalledWithAsync("4");
    }

    [TestMethod]
    public void Returns_leaves_an_out_parameter_at_its_default()
    {
        Overrides.Parameters.TryParse.Returns(true);
        var parsed = 9;
        Assert.IsTrue(Parameters.TryParse("x", out parsed));
        Assert.AreEqual(0, parsed);
    }

    [TestMethod]
    public void A_ref_parameter_goes_in_and_comes_back()
    {
        Overrides.Parameters.Bump.With((original, ref counter) =>
        {
            original(ref counter);
            counter *= 10;
        });
        var count = 1;
        Parameters.Bump(ref count);
        Assert.AreEqual((20, 1), (count, Overrides.Parameters.Bump.Calls[0].Counter));
    }

    [TestMethod]
    public void A_ref_parameter_with_the_In_attribute_comes_back()
    {
        Overrides.Parameters.BumpMarshalled.Spy();
        var count = 1;
        Parameters.BumpMarshalled(ref count);
        Assert.AreEqual(2, count);
    }

    [TestMethod]
    public void A_ref_parameter_comes_back_when_the_member_throws()
    {
        Overrides.Parameters.BumpAndFail.With((original, ref counter) => original(ref counter));
        var count = 1;
        Assert.ThrowsExactly<InvalidOperationException>(() => Parameters.BumpAndFail(ref count));
        Assert.AreEqual(2, count);
    }

    [TestMethod]
    public async Task Read_only_references_are_passed_on()
    {
        Overrides.Parameters.Add.With((original, in left, ref readonly right) => original(left * 10, in right));
        var two = 2m;
        Assert.AreEqual(12m, Parameters.Add(1m, in two));
        await Expect(Overrides.Parameters.Add).ToHaveBeenCalledWithAsync(1m, 2m);
    }

    [TestMethod]
    public async Task Params_stay_params()
    {
        Overrides.Parameters.Sum.With((original, numbers) => original(numbers[0], 100));
        Overrides.Parameters.Join.With((original, separator, parts) => original(separator, "x", parts.Last()));
        Assert.AreEqual((101, "x+b"), (Parameters.Sum(1, 2), Parameters.Join("+", "a", "b")));
        await Expect(Overrides.Parameters.Sum).ToHaveBeenCalledWithAsync(1, 2);
        await Expect(Overrides.Parameters.Join).ToHaveBeenCalledWithAsync("+", "a", "b");
    }

    [TestMethod]
    public async Task Optional_parameters_stay_optional()
    {
        Overrides.Parameters.Search.With((original, text, page, day) => original(text));
        Assert.AreEqual("tea 1 Friday", Parameters.Search("tea", 3));
        await Expect(Overrides.Parameters.Search).ToHaveBeenCalledWithAsync("tea", page: 3);
    }

    [TestMethod]
    public void Every_kind_of_default_keeps_its_value()
    {
        var real = Parameters.Defaults();
        Overrides.Parameters.Defaults.With((original, _, _, _, _, _, _, _, _, _, _, _, in _) => original());
        Parameters.Defaults(text: "other").Is(real);
    }

    [TestMethod]
    public void A_default_that_only_an_attribute_can_give_is_not_optional()
    {
        Overrides.Parameters.Attributed.Spy();
        Assert.AreEqual("5 7", Parameters.Attributed());
        var assertion = Expect(Overrides.Parameters.Attributed).GetType().GetMethod("ToHaveBeenCalledWithAsync")!;
        assertion.GetParameters().Select(parameter => parameter.IsOptional).Is(false, false);
    }

    [TestMethod]
    public void Dynamic_values_are_carried()
    {
        Overrides.Parameters.Loose.With((original, value, ref other) => other = value.Length);
        dynamic length = 0;
        Assert.AreEqual(3, (int)Parameters.Loose("abc", ref length));
        Assert.AreEqual(3, (int)length);
    }

    [TestMethod]
    public void Tuple_names_are_kept()
    {
        Overrides.Parameters.Find.With((original, name, range) => (original(name, range)?.Name ?? "nobody", range.High));
        Assert.AreEqual(("nobody", 9), Parameters.Find(null, (1, 9)));
        Assert.AreEqual(1, Overrides.Parameters.Find.Calls[0].Range.Low);
    }

    [TestMethod]
    public async Task Nullable_annotations_are_kept()
    {
        Overrides.Parameters.NamesAsync.Returns(null).Returns([null]);
        (await Parameters.NamesAsync())!.Is([null]);
        var nullability = new NullabilityInfoContext();
        Assert.AreEqual(NullabilityState.Nullable, nullability.Create(typeof(Overrides.Parameters.FindPoint.Call).GetProperty("Name")!).ReadState);
        Assert.AreEqual(NullabilityState.NotNull, nullability.Create(typeof(Overrides.Parameters.SearchPoint.Call).GetProperty("Text")!).ReadState);
    }
}
