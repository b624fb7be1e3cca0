using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds one-time methods that are not static. Each test has its own instance, so NUnit would fail the whole class.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OneTimeMethodAnalyzer() : SafeTestAnalyzer(Rules.OneTimeOnInstance)
{
    private static readonly string[] Marks = ["OneTimeSetUp", "OneTimeTearDown"];

    protected override void Start(CompilationStartAnalysisContext context)
    {
        if (context.Compilation.HasTestApi())
        {
            context.RegisterSymbolAction(Analyze, SymbolKind.Method);
        }
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var method = context.Symbol;
        if (!method.IsStatic
            && Marks.FirstOrDefault(mark => method.Has("NUnit.Framework", mark + "Attribute")) is { } mark
            && method.ContainingType.Inherits("SafeTest", "SafePageTest"))
        {
            var perTestMark = mark.Replace("OneTime", "");
            context.ReportDiagnostic(Diagnostic.Create(Rules.OneTimeOnInstance, method.Locations[0], method.Name, mark, perTestMark));
        }
    }
}
