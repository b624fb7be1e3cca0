using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>Finds SafeTest's types in code that ships.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TestApiAnalyzer() : SafeTestAnalyzer(Rules.TestApiInApp)
{
    protected override void Start(CompilationStartAnalysisContext context)
    {
        var compilation = context.Compilation;
        if (compilation.HasTestApi() && !compilation.IsApp(context.CancellationToken))
        {
            return;
        }

        // Comparing text first saves binding every name in the project.
        var ownAssemblies = compilation.SourceModule.ReferencedAssemblySymbols.Where(SafeTestApi.IsSafeTest);
        HashSet<string> names = ["Overrides", .. ownAssemblies.SelectMany(assembly => assembly.TypeNames)];
        context.RegisterSyntaxNodeAction(node => Analyze(node, names), SyntaxKind.IdentifierName, SyntaxKind.GenericName);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context, HashSet<string> names)
    {
        var name = (SimpleNameSyntax)context.Node;
        if (!names.Contains(name.Identifier.ValueText) || name.IsPartOfStructuredTrivia() || !context.IsUserCode())
        {
            return;
        }

        if (context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol is not INamedTypeSymbol type)
        {
            return;
        }

        var isTestApi = type.ContainingAssembly.IsSafeTest() || type.Is("SafeTest", "Overrides");
        if (isTestApi && !IsDropped(name, type) && !TestOnlyRegions.Contain(name))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.TestApiInApp, name.GetLocation(), type.ToDisplayString()));
        }
    }

    // The compiler knows the attribute in a production build too, so a mention that leaves no trace in the assembly does no harm.
    private static bool IsDropped(SimpleNameSyntax name, INamedTypeSymbol type) =>
        type.Name == "OverridableAttribute" && name.Ancestors().Any(node => node is UsingDirectiveSyntax || IsNameOf(node));

    private static bool IsNameOf(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } };
}
