namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class SelfCallTests
{
    [TestMethod]
    [DataRow("Flags.Load.With(original => [|Flags.Load()|] + 1)", "Flags.Load.With(original => original() + 1)")]
    [DataRow("Flags.IsOpen.With(real => ![|Flags.IsOpen|])", "Flags.IsOpen.With(real => !real())")]
    [DataRow("Flags.Load.With(_ => [|Flags.Load()|])", "Flags.Load.With(original => original())")]
    [DataRow("Flags.LoadAsync.With(async original => await [|Flags.LoadAsync()|])", "Flags.LoadAsync.With(async original => await original())")]
    [DataRow("Flags.Limit.Setter.With((original, value) => [|Flags.Limit|] = value * 2)", "Flags.Limit.Setter.With((original, value) => original(value * 2))")]
    [DataRow("Flags.Read<int>().With((original, key) => [|Flags.Read<int>(key)|])", "Flags.Read<int>().With((original, key) => original(key))")]
    [DataRow("Flags.Shout.With((original, text, times) => [|text.Shout(times: 2)|])", "Flags.Shout.With((original, text, times) => original(text, times: 2))")]
    [DataRow("Prices.Of.With((original, self, item) => [|self.Of(item + 1)|])", "Prices.Of.With((original, self, item) => original(item + 1))")]
    [DataRow("Prices.Of.With((original, item) => item > 1 ? original(item) : [|prices.Of(item)|])", "Prices.Of.With((original, item) => item > 1 ? original(item) : original(item))")]
    public async Task A_use_of_the_replaced_member_is_reported_and_fixed(string before, string after)
    {
        await Override(before).ReportsAsync("SAFE105", "runs the lambda again");
        await Override(before).IsFixedToAsync(Override(after));
    }

    [TestMethod]
    [DataRow("Flags.Load.With(original => original() + Flags.Limit + Flags.Plain())")]
    [DataRow("Flags.Load.With(original => nameof(Flags.Load).Length)")]
    [DataRow("Prices.Of.With((original, item) => prices.Of(\"another overload\"))")]
    [DataRow("Flags.Read<int>().With((original, key) => Flags.Read<string>(key).Length)")]
    [DataRow("Flags.Limit.Setter.With((original, value) => original(Flags.Limit + value))")]
    [DataRow("Guid.NewGuid.With(original => Guid.NewGuid())")]
    [DataRow("Prices.Of.With((original, item) => item == 2 ? prices.Of(1) : original(item))")]
    [DataRow("Flags.Load.With(original => { prices.Changed += () => Flags.Load(); return 1; })")]
    public Task A_use_that_does_not_come_back_without_end_is_not_reported(string source) =>
        Override(source).IsCleanAsync();

    [TestMethod]
    public Task It_is_reported_against_the_source_of_a_referenced_project_too() =>
        (Override("Flags.Load.With(original => [|Flags.Load()|])") with { References = [.. References.Tests, Shop.Live] }).ReportsAsync("SAFE105");

    [TestMethod]
    [DataRow("Prices.Of.With((original, item) => prices?.Of(item) ?? 0)")]
    [DataRow("Flags.Load.With(_ => { var original = 1; return original + Flags.Load(); })")]
    public Task No_fix_is_offered_where_one_call_cannot_stand_in(string source) =>
        Override(source).HasNoFixAsync();

    private static Code Override(string call) => Code.TestClass($"void M(Prices prices) => Overrides.{call};");
}
