using System.Collections.Concurrent;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SafeTest.Weaving.Tests.Support;

/// <summary>Makes compilations with the references and symbols that the targets give an app or a test project.</summary>
internal static class Sources
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks; global using SafeTest;
        """;

    private static readonly ConcurrentDictionary<string, MetadataReference> Loaded = new();

    public static string[] AppReferences { get; } = [.. File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "framework-references.txt")), PathOf("SafeTest")];

    public static CSharpParseOptions Enabled { get; } = new(preprocessorSymbols: ["SAFETEST"]);

    public static string PathOf(string assembly) => Path.Combine(AppContext.BaseDirectory, assembly + ".dll");

    public static MetadataReference Reference(string assembly) => Load(PathOf(assembly));

    public static SyntaxTree Parse(string source, string path = "Source.cs", CSharpParseOptions? options = null) =>
        CSharpSyntaxTree.ParseText(source, options ?? Enabled, path, Encoding.UTF8);

    public static CSharpCompilation App(string source, string name = "App", string path = "Source.cs", CSharpParseOptions? options = null) => CSharpCompilation.Create(
        name,
        [Parse(source, path, options), Parse(Usings, "Usings.cs", options)],
        AppReferences.Select(Load),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, deterministic: true, nullableContextOptions: NullableContextOptions.Enable));

    public static CSharpCompilation Tests(string source, MetadataReference app) =>
        App(source, "Tests").AddReferences(app, Reference("SafeTest.Testing"), Reference("Microsoft.Playwright"));

    public static void AssertNoErrors(this IEnumerable<Diagnostic> diagnostics) =>
        Lines.AssertNone(diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));

    private static MetadataReference Load(string path) => Loaded.GetOrAdd(path, _ => MetadataReference.CreateFromFile(path));
}
