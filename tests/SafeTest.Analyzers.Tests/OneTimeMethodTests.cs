namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class OneTimeMethodTests
{
    // The analyzer knows NUnit by name alone.
    private const string NUnit = "namespace NUnit.Framework { class OneTimeSetUpAttribute : Attribute; class OneTimeTearDownAttribute : Attribute; }";

    [TestMethod]
    [DataRow("class T : SafePageTest { [OneTimeSetUp] public void [|Start|]() => SetDefaultExpectTimeout(9); }", "or mark it [SetUp]")]
    [DataRow("class B : SafePageTest; class T : B { [OneTimeTearDown] public void [|Stop|]() { } }", "or mark it [TearDown]")]
    public Task An_instance_method_of_a_page_test_is_reported(string source, string message) => WithNUnit(source).ReportsAsync("SAFE120", message);

    [TestMethod]
    [DataRow("class T : SafePageTest { [OneTimeSetUp] public static void Start() { } }")]
    [DataRow("class T { [OneTimeSetUp] public void Start() { } }")]
    public Task A_static_method_or_another_class_is_not_reported(string source) => WithNUnit(source).IsCleanAsync();

    [TestMethod]
    public Task The_fix_makes_the_method_and_its_fields_static() =>
        WithNUnit("class T : SafePageTest { private int port; private int own; [OneTimeSetUp] public void Start() => port = 7; }").IsFixedToAsync(
            WithNUnit("class T : SafePageTest { private static int port; private int own; [OneTimeSetUp] public static void Start() => port = 7; }"));

    [TestMethod]
    [DataRow("class T : SafePageTest { [OneTimeSetUp] public Task Start() => Page.ReloadAsync(); }")]
    [DataRow("class T : SafePageTest { int port; int Port => this.port; [OneTimeSetUp] public void Start() => port = 7; }")]
    public Task No_fix_is_offered_that_would_not_compile(string source) => WithNUnit(source).HasNoFixAsync();

    private static Code WithNUnit(string source) => Code.Tests($"using NUnit.Framework;\n{source}\n{NUnit}");
}
