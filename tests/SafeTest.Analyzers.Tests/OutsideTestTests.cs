namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class OutsideTestTests
{
    // The analyzer knows these runners by name alone.
    private const string Runners = """
        namespace Xunit { interface IClassFixture<T>; interface ICollectionFixture<T>; class AssemblyFixtureAttribute(Type type) : Attribute; }
        namespace NUnit.Framework { class OneTimeSetUpAttribute : Attribute; class SetUpAttribute : Attribute; }
        """;

    [TestMethod]
    [DataRow("[ClassInitialize] public static void M(TestContext c) => [|Overrides.Flags.Load.Returns(2)|];", "[ClassInitialize]")]
    [DataRow("[AssemblyInitialize] public static void M(TestContext c) => [|Overrides.Flags.Load.With(original => 2)|];", "[AssemblyInitialize]")]
    [DataRow("[ClassCleanup] public static void M() => [|Overrides.Flags.Load.Reset()|];", "[ClassCleanup]")]
    [DataRow("static ShopTests() => [|Overrides.Flags.Load.Spy().Returns(2)|];", "a static constructor")]
    [DataRow("static object held = [|Overrides.Flags.LoadAsync.Pending()|];", "a static initializer")]
    public Task An_override_in_set_up_for_many_tests_is_reported(string source, string message) =>
        Code.TestClass(source).ReportsAsync("SAFE103", message);

    [TestMethod]
    [DataRow("object spy = Overrides.Flags.Load.Spy(); public ShopTests() => Overrides.Flags.Load.Returns(2);")]
    [DataRow("[TestInitialize] public void M() => Overrides.Flags.Load.Returns(2); static void Helper() => Overrides.Flags.Load.Returns(2);")]
    [DataRow("static Action arrange = () => Overrides.Flags.Load.Returns(2); static object Spied => Overrides.Flags.Load.Spy();")]
    [DataRow("static object point = Overrides.Flags.Load;")]
    public Task An_override_that_runs_for_one_test_is_not_reported(string source) =>
        Code.TestClass(source).IsCleanAsync();

    [TestMethod]
    [DataRow("class T { [NUnit.Framework.OneTimeSetUp] public void M() => [|Overrides.Flags.Load.Returns(2)|]; }", "[OneTimeSetUp]")]
    [DataRow("class F { public F() => [|Overrides.Flags.Load.Returns(2)|]; } class T : Xunit.IClassFixture<F>;", "a fixture")]
    [DataRow("class F { public async Task InitializeAsync() => [|Overrides.Flags.Load.Returns(2)|]; } class T : Xunit.ICollectionFixture<F>;", "a fixture")]
    [DataRow("[assembly: Xunit.AssemblyFixture(typeof(F))] class F { object armed = [|Overrides.Flags.Load.Returns(2)|]; }", "a fixture")]
    public Task Shared_set_up_of_other_runners_is_reported(string source, string message) =>
        WithRunners(source).ReportsAsync("SAFE103", message);

    [TestMethod]
    [DataRow("class T { [NUnit.Framework.SetUp] public void M() => Overrides.Flags.Load.Returns(2); }")]
    [DataRow("class F { public void Arrange() => Overrides.Flags.Load.Returns(2); } class T : Xunit.IClassFixture<F> { public T() => Overrides.Flags.Load.Returns(2); }")]
    public Task Per_test_set_up_of_other_runners_is_not_reported(string source) =>
        WithRunners(source).IsCleanAsync();

    [TestMethod]
    [DataRow("class T { [ClassInitialize] public static void M(TestContext c) { Overrides.Flags.Load.Returns(2); } }", "class T { [TestInitialize] public void M() { Overrides.Flags.Load.Returns(2); } }")]
    [DataRow("class T { [NUnit.Framework.OneTimeSetUp] public void M() => Overrides.Flags.Load.Returns(2); }", "class T { [NUnit.Framework.SetUp] public void M() => Overrides.Flags.Load.Returns(2); }")]
    public Task The_fix_runs_the_method_before_each_test(string before, string after) =>
        WithRunners(before).IsFixedToAsync(WithRunners(after));

    [TestMethod]
    [DataRow("[ClassInitialize] public static void M(TestContext c) { Flags.Plain(); Overrides.Flags.Load.Returns(2); }")]
    [DataRow("[ClassInitialize] public static void M(TestContext c) => Overrides.Flags.Load.Returns(c.Properties.Count);")]
    [DataRow("[AssemblyInitialize] public static void M(TestContext c) => Overrides.Flags.Load.Returns(2);")]
    public Task No_fix_is_offered_for_a_method_that_does_more(string source) =>
        Code.TestClass(source).HasNoFixAsync();

    private static Code WithRunners(string source) => Code.Tests($"{source}\n{Runners}");
}
