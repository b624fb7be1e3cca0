using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SafeTest.Analyzers.Tests.Harness;

/// <summary>A project of one source file, with the real generators and all the analyzers.</summary>
internal sealed record Code(string Source, string Name, IReadOnlyList<MetadataReference> References, OutputKind Kind = OutputKind.DynamicallyLinkedLibrary, bool IsEnabled = true)
{
    public Markup Markup => Markup.Parse(Source);

    public static Code Library(string source) => new(source, "App", Shop.ForApp);

    public static Code Program(string source) => Library(source) with { Kind = OutputKind.ConsoleApplication };

    public static Code Tests(string source) => new(source, "Tests", Shop.ForTests);

    public static Code TestClass(string members) => Tests($"[TestClass]\npublic class ShopTests : SafePageTest\n{{\n{members}\n}}");

    public Code InRelease() => this with { IsEnabled = false, References = Harness.References.Production };

    /// <summary>The compilation, whose first tree is the source. It must be free of errors.</summary>
    public CSharpCompilation Compile()
    {
        var compilation = CompileUnchecked();
        var errors = compilation.GetSemanticModel(compilation.SyntaxTrees[0]).GetDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error).ToList();
        Assert.IsEmpty(errors, $"The source does not compile:\n{string.Join('\n', errors)}\n{Markup.Text}");
        return compilation;
    }

    public CSharpCompilation CompileUnchecked() => Compiler.Compile(this);

    /// <summary>The compiled project under an assembly name, for another to reference.</summary>
    public MetadataReference Named(string name)
    {
        using var image = new MemoryStream();
        Assert.IsTrue((this with { Name = name }).Compile().Emit(image).Success);
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    /// <summary>Asserts that the marked spans have this diagnostic, and that nothing else has any.</summary>
    public async Task<IReadOnlyList<Diagnostic>> ReportsAsync(string id, params string[] messageParts)
    {
        Assert.IsNotEmpty(Markup.Spans, "The source marks no span.");
        var found = await AnalyzeAsync(Compile());
        Assert.AreEqual(string.Join(", ", Markup.Spans.Select(span => $"{id} {span}")), string.Join(", ", found.Select(each => $"{each.Id} {each.Location.SourceSpan}")), string.Join('\n', found));
        foreach (var part in messageParts)
        {
            Assert.Contains(part, found[0].GetMessage());
        }

        return found;
    }

    public async Task IsCleanAsync()
    {
        var found = await AnalyzeAsync(Compile());
        Assert.IsEmpty(found, string.Join('\n', found));
    }

    /// <summary>The diagnostics of the source alone. Binding the generated tree for each test would take most of the suite's time.</summary>
    public static async Task<IReadOnlyList<Diagnostic>> AnalyzeAsync(Compilation compilation)
    {
        var crashes = new ConcurrentBag<Exception>();
        var options = new CompilationWithAnalyzersOptions(new AnalyzerOptions([]), (crash, _, _) => crashes.Add(crash), concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        var found = await compilation.WithAnalyzers(Shipped.Analyzers, options)
            .GetAnalyzerSemanticDiagnosticsAsync(compilation.GetSemanticModel(compilation.SyntaxTrees.First()), filterSpan: null, CancellationToken.None);
        Assert.IsEmpty(crashes, string.Join('\n', crashes));
        return [.. found.OrderBy(each => each.Location.SourceSpan)];
    }
}
