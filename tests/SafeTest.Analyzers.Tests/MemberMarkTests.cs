namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class MemberMarkTests
{
    [TestMethod]
    [DataRow("abstract class A { [[|Overridable|]] public abstract int M(); }", "'A.M' has no body")]
    [DataRow("interface I { [[|Overridable|]] int P { get; set; } }", "Mark the member that implements it")]
    [DataRow("interface I { int P { [[|Overridable|]] get; } }", "'I.P'")]
    [DataRow("interface I { [[|Overridable|]] static abstract int M(); }", "'I.M'")]
    [DataRow("interface I { [method: [|Overridable|]] event Action E; }", "'I.E'")]
    [DataRow("class A { [[|Overridable|]] static extern int M(); }", "Call it from a member that has one")]
    [DataRow("partial class A { [[|Overridable|]] partial void M(); }", "Write its implementing part")]
    public Task A_member_with_no_body_is_an_error(string source, string message) =>
        Code.Library(source).ReportsAsync("SAFE001", message);

    [TestMethod]
    [DataRow("class A { [[|Overridable|]] int M(Span<int> items) => 0; }", "parameter 'items' is a ref struct or a pointer")]
    [DataRow("class A { [[|Overridable|]] unsafe int* M() => null; }", "it returns a ref struct or a pointer")]
    [DataRow("class A { int x; [[|Overridable|]] ref int P => ref x; }", "it returns by reference")]
    [DataRow("ref struct A { [[|Overridable|]] int M() => 0; }", "its instance is a ref struct")]
    [DataRow("class A { [[|Overridable|]] void M<T>(T value) where T : allows ref struct { } }", "parameter 'value'")]
    [DataRow("class A { [[|Overridable|]] int this[ReadOnlySpan<char> key] => 0; }", "parameter 'key'")]
    [DataRow("static class A { extension(Span<int> items) { [[|Overridable|]] public int Size => 0; } }", "'A.Size'")]
    public Task A_signature_that_cannot_be_boxed_is_an_error(string source, string message) =>
        Code.Library(source).ReportsAsync("SAFE002", message);

    [TestMethod]
    [DataRow("class A { int M() { [[|Overridable|]] int Local() => 1; return Local(); } }", "A local function")]
    [DataRow("class A { Func<int> f = [[|Overridable|]] () => 1; }", "A lambda")]
    [DataRow("class A { [[|Overridable|]] ~A() { } }", "A finalizer")]
    [DataRow("class A { [[|Overridable|], System.Runtime.CompilerServices.ModuleInitializer] internal static void M() { } }", "A module initializer")]
    [DataRow("class A { [[|Overridable(typeof(DateTime), \"Now\")|]] int M() => 1; }", "takes no arguments")]
    [DataRow("record A([property: [|Overridable(typeof(DateTime), \"Now\")|]] int P);", "mark 'A.P'")]
    public Task A_mark_that_no_test_can_reach_is_an_error(string source, string message) =>
        Code.Library(source).ReportsAsync("SAFE004", message);

    [TestMethod]
    [DataRow("class A { [Overridable] int P { get; set; } [Overridable] int this[int i] => i; int Q { [Overridable] get => 1; } }")]
    [DataRow("interface I { [Overridable] int M() => 1; }")]
    [DataRow("partial class A { [Overridable] partial void M(); partial void M() { } [Overridable] public partial int P { get; } public partial int P => 1; }")]
    [DataRow("class A { [Overridable] void M(ref int a, out int b, in int c, params int[] d) => b = 0; }")]
    [DataRow("ref struct A { [Overridable] static int M() => 0; }")]
    [DataRow("record A([property: Overridable] int P) { [Overridable] public static A operator +(A a, A b) => a; }")]
    [DataRow("static class A { extension(string text) { [Overridable] public int Size => 0; } }")]
    [DataRow("namespace Other { class OverridableAttribute : Attribute; abstract class A { [Overridable] public abstract void M(); } }")]
    public Task A_member_that_can_be_woven_is_accepted(string source) =>
        Code.Library(source).IsCleanAsync();

    [TestMethod]
    public Task An_event_accessor_is_accepted_since_it_gets_a_point() =>
        Code.TestClass("void M() => Overrides.Prices.add_Changed.Returns();").IsCleanAsync();

    [TestMethod]
    [DataRow("interface I { [[|Overridable|]] void M(); }", "SAFE001")]
    [DataRow("class A { [[|Overridable|]] void M(Span<int> a) { } }", "SAFE002")]
    [DataRow("[assembly: [|Overridable(typeof(DateTime), \"Nwo\")|]]", "SAFE003")]
    [DataRow("class A { Action a = [[|Overridable|]] () => { }; }", "SAFE004")]
    public Task A_production_build_reports_marks_that_it_drops(string source, string id) =>
        Code.Library(source).InRelease().ReportsAsync(id);

    [TestMethod]
    [DataRow("interface I { [Overridable] void M(); }", "interface I { void M(); }")]
    [DataRow("interface I\n{\n    /// <summary>Text.</summary>\n    [Overridable]\n    void M();\n}", "interface I\n{\n    /// <summary>Text.</summary>\n    void M();\n}")]
    [DataRow("class A { [Overridable, Obsolete] void M(Span<int> a) { } }", "class A { [Obsolete] void M(Span<int> a) { } }")]
    [DataRow("class A { Func<int> f = [Overridable] () => 1; }", "class A { Func<int> f = () => 1; }")]
    [DataRow("[assembly: Overridable]\nclass A;", "class A;")]
    public Task The_fix_removes_the_mark_and_keeps_what_is_around_it(string before, string after) =>
        Code.Library(before).IsFixedToAsync(Code.Library(after));

    [TestMethod]
    [DataRow("Remove the arguments", "using System.IO;\n\nnamespace N;\nclass A { [Overridable] void M() { } }")]
    [DataRow("Move [Overridable] to the assembly", "using System.IO;\n\n[assembly: Overridable(typeof(File), nameof(File.Exists))]\n\nnamespace N;\nclass A { void M() { } }")]
    public Task Arguments_on_a_member_can_be_removed_or_moved_to_the_assembly(string title, string after) =>
        Code.Library("using System.IO;\n\nnamespace N;\nclass A { [Overridable(typeof(File), nameof(File.Exists))] void M() { } }").IsFixedToAsync(Code.Library(after), title);
}
