using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SafeTest.JavaScript;

namespace Scenarios;

/// <summary>Compiles the fixture's generated code with a test's statement beside it.</summary>
[TestClass]
public class GeneratedTypesTests
{
    private static readonly CSharpParseOptions Parsing = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    private static readonly Lazy<CSharpCompilation> Generated = new(Compile);

    [TestMethod]
    public void The_generated_code_has_no_warning_even_without_its_pragma()
    {
        var warnings = Generated.Value.GetDiagnostics().Where(each => each.Severity >= DiagnosticSeverity.Warning);

        Assert.AreEqual("", string.Join('\n', warnings));
    }

    [TestMethod]
    [DataRow("Overrides.Js.FetchInvoice.Returns(new() { Total = 1, Status = Js.Status.Open })", "")]
    [DataRow("Overrides.Js.FetchInvoice.Returns(\"invoice\")", "CS1503")]
    [DataRow("Overrides.Js.FetchInvoice.Returns(new() { Total = 1 })", "CS9035")]
    [DataRow("Overrides.Js.FetchInvoice.CallAsync(\"7\")", "CS1503")]
    [DataRow("new Js.InvoiceRow { Invoice = null!, OnPay = new Spy<double>() }", "")]
    [DataRow("new Js.InvoiceRow { Invoice = null!, OnPay = new Spy<string>() }", "CS0029")]
    [DataRow("new Js.InvoiceRow { Invoice = 7 }", "CS0029")]
    [DataRow("new Js.InvoiceRow { Invoice = null!, Colour = 7 }", "CS0117")]
    [DataRow("new Js.InvoiceRow()", "CS9035")]
    public void A_wrong_prop_argument_or_result_is_a_compile_error(string expression, string error)
    {
        var test = CSharpSyntaxTree.ParseText($"namespace SafeTest; class Test {{ object Run() => {expression}; }}", Parsing);

        var diagnostics = Generated.Value.AddSyntaxTrees(test).GetSemanticModel(test).GetDiagnostics();

        Assert.AreEqual(error, string.Join(' ', diagnostics.Select(each => each.Id)));
    }

    private static CSharpCompilation Compile()
    {
        var tests = typeof(GeneratedTypesTests).Assembly;
        var file = Path.Combine(tests.GetCustomAttribute<FrontEndAttribute>()!.Output, "Js.g.cs");
        var code = File.ReadAllText(file).Replace("#pragma warning disable", "", StringComparison.Ordinal);
        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return CSharpCompilation.Create(
            "Generated",
            [CSharpSyntaxTree.ParseText(code, Parsing)],
            assemblies.Where(path => path != tests.Location).Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable));
    }
}
