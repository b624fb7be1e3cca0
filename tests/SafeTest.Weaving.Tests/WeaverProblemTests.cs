using Microsoft.CodeAnalysis.Emit;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class WeaverProblemTests
{
    [TestMethod]
    [DataRow("SAFE001", "'C.M' has no body", "abstract class C { void Other() { }\n[Overridable] public abstract int M(); }")]
    [DataRow("SAFE001", "'I.get_P' has no body", "interface I {\n[Overridable] int P { get; } }")]
    [DataRow("SAFE001", "'C.M' has no body", "class B { [Overridable] void M() { } } class C {\n[Overridable] static extern void M(); }")]
    [DataRow("SAFE002", "parameter 's' is a ref struct or a pointer", "class C {\n[Overridable] int M(Span<int> s) => 0; }")]
    [DataRow("SAFE002", "parameter 'p' is a ref struct or a pointer", "class C {\n[Overridable] unsafe int M(int*[] p) => 0; }")]
    [DataRow("SAFE002", "parameter 't' is a T, which allows ref structs", "class C {\n[Overridable] int M<T>(T t) where T : allows ref struct => 0; }")]
    [DataRow("SAFE002", "it returns a ref struct", "class C {\n[Overridable] ReadOnlySpan<char> P => default; }")]
    [DataRow("SAFE002", "it returns by reference", "class C { int f;\n[Overridable] ref readonly int M() => ref f; }")]
    [DataRow("SAFE002", "its instance is a ref struct", "ref struct S {\n[Overridable] int M() => 0; }")]
    [DataRow("SAFE002", "it takes __arglist", "class C {\n[Overridable] void M(__arglist) { } }")]
    [DataRow("SAFE002", "only unmanaged code can call it", "class C {\n[Overridable, System.Runtime.InteropServices.UnmanagedCallersOnly] static void M() { } }")]
    [DataRow("SAFE002", "'MemoryExtensions.AsSpan' cannot be", "\n[assembly: Overridable(typeof(MemoryExtensions), \"AsSpan\")]")]
    [DataRow("SAFE003", "no public method or property named 'Nwo'", "[assembly: Overridable(typeof(DateTime), \"Now\")]\n[assembly: Overridable(typeof(DateTime), \"Nwo\")]")]
    [DataRow("SAFE003", "name the type that declares it", "\n[assembly: Overridable(typeof(Exception), nameof(Exception.GetHashCode))]")]
    [DataRow("SAFE004", "needs a type and a member", "\n[assembly: Overridable]")]
    [DataRow("SAFE004", "local function or lambda", "class C { void M() {\n[Overridable] async Task Local() => await Task.Yield(); } }")]
    [DataRow("SAFE004", "local function or lambda", "class C { Func<int> M() =>\n[Overridable] () => 1; }")]
    [DataRow("SAFE004", "only on an assembly", "class C {\n[Overridable(typeof(DateTime), \"Now\")] int M() => 0; }")]
    public void A_member_that_cannot_be_guarded_is_an_error_on_its_line(string code, string text, string member)
    {
        using var app = new BuiltApp(member);
        var before = app.Image;
        var problem = app.Weave().Single();
        Assert.AreEqual((code, true, app.SourcePath, 2), (problem.Code, problem.IsError, problem.File, problem.Line));
        Assert.Contains(text, problem.Message);
        CollectionAssert.AreEqual(before, app.Image);
    }

    [TestMethod]
    [DataRow("typeof(DateTime), \"Now\"", "in an expression tree", "System.Linq.Expressions.Expression<Func<DateTime>> M() => () => DateTime.Now;")]
    [DataRow("typeof(DateTime), \"AddDays\"", "a delegate bound to a struct", "Func<double, DateTime> M(DateTime d) => d.AddDays;")]
    [DataRow("typeof(Guid), \"ToString\"", "a delegate bound to a struct", "Func<string> M(Guid id) => id.ToString;")]
    [DataRow("typeof(IDisposable), \"Dispose\"", "through a type parameter", "void M<T>(T t) where T : IDisposable => t.Dispose();")]
    public void A_foreign_use_that_cannot_be_reached_is_a_warning_on_its_line(string member, string text, string use)
    {
        using var app = new BuiltApp($"[assembly: Overridable({member})]\nclass C {{ int First() => 0;\n{use} }}");
        var problem = app.Weave().Single();
        Assert.AreEqual(("SAFE206", false, app.SourcePath, 3), (problem.Code, problem.IsError, problem.File, problem.Line));
        Assert.Contains(text, problem.Message);
    }

    [TestMethod]
    public void A_member_with_no_body_is_found_in_its_razor_file()
    {
        using var folder = new BuiltApp("");
        var razor = Path.ChangeExtension(folder.SourcePath, ".razor");
        File.WriteAllText(razor, "<p>Text</p>\n@code {\n[Overridable] static extern void M();\n}");
        var generated = Sources.Parse($"class Source {{\n#line 3 \"{razor}\"\n[Overridable] static extern void M(); void Other() {{ }} }}", "Source_razor.g.cs");
        using var app = new BuiltApp("", new() { OtherFiles = [generated] });
        var problem = app.Weave().Single();
        Assert.AreEqual(("SAFE001", razor, 3), (problem.Code, problem.File, problem.Line));
    }

    [TestMethod]
    public void An_explicit_implementation_of_a_file_local_interface_is_no_local_function()
    {
        using var app = new BuiltApp("file interface I { int M(); } class C : I { [Overridable] int I.M() => 0; }");
        Assert.IsEmpty(app.Weave());
    }

    [TestMethod]
    public void Embedded_symbols_place_a_problem_too()
    {
        using var app = new BuiltApp("\n[assembly: Overridable]", new() { Symbols = DebugInformationFormat.Embedded });
        Assert.AreEqual(2, app.Weave().Single().Line);
    }

    [TestMethod]
    public void Without_symbols_a_problem_has_no_place()
    {
        using var app = new BuiltApp("interface I { [Overridable] void M(); } class C { [Overridable] int M(Span<int> s) => 0; }", new() { Symbols = null });
        CollectionAssert.AreEqual(new string?[] { null, null }, app.Weave().Select(problem => problem.File).ToArray());
    }
}
