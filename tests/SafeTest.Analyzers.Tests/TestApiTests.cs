using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class TestApiTests
{
    [TestMethod]
    [DataRow("class A { int a = SafeTest.Runtime.[|Guard|].RunningTests; }", "'SafeTest.Runtime.Guard' is for tests")]
    [DataRow("class A { void M() => SafeTest.Hosting.[|TestEntry|].Start(null); }", "TestEntry")]
    [DataRow("class A { [|MountMode|] mode; }", "MountMode")]
    [DataRow("class A { Type a = typeof([|OverridableAttribute|]); }", "OverridableAttribute")]
    [DataRow("using static SafeTest.Runtime.[|Guard|]; class A { int a = RunningTests; }", "Guard")]
    [DataRow("class A {\n#if SAFETEST\n#endif\nint a = SafeTest.Runtime.[|Guard|].RunningTests; }", "Guard")]
    [DataRow("class A {\n#if SAFETEST || DEBUG\nint a = SafeTest.Runtime.[|Guard|].RunningTests;\n#endif\n}", "Guard")]
    public Task A_SafeTest_type_in_code_that_ships_is_reported(string source, string message) =>
        Code.Library(source).ReportsAsync("SAFE107", message);

    [TestMethod]
    public Task It_is_reported_in_a_production_build() =>
        Code.Library("class A { Type a = typeof([|OverridableAttribute|]); }").InRelease().ReportsAsync("SAFE107");

    [TestMethod]
    public Task An_app_that_references_the_test_package_is_reported() =>
        (Code.Tests("WebApplication.Create(); [|Overrides|].Flags.Load.Returns(2); var spy = new [|Spy<int>|]();") with { Kind = OutputKind.ConsoleApplication })
            .ReportsAsync("SAFE107", "SafeTest.Overrides");

    [TestMethod]
    [DataRow("using Mark = SafeTest.OverridableAttribute; class A { [Mark, OverridableAttribute] string M() => nameof(OverridableAttribute); }")]
    [DataRow("class Guard; class Overrides; class A { Guard a; Overrides b; int Invocation; }")]
    [DataRow("class A {\n#if SAFETEST && !OTHER\nint a = SafeTest.Runtime.Guard.RunningTests;\n#endif\n}")]
    [DataRow("class A {\n#if !SAFETEST\n#else\nint a = SafeTest.Runtime.Guard.RunningTests;\n#endif\n}")]
    public Task What_leaves_no_trace_in_production_is_not_reported(string source) =>
        Code.Library(source).IsCleanAsync();

    [TestMethod]
    public Task A_test_project_with_its_own_Main_is_not_reported() =>
        (Code.Tests("class P { static void Main() { } Spy spy = new(); }") with { Kind = OutputKind.ConsoleApplication }).IsCleanAsync();
}
