using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds the one-time methods for which NUnit would fail a whole class, since each of its tests has an instance of its own.</summary>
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
            && method.ContainingType.SelfAndBases().Any(type => type.Is("SafeTest", "SafePageTest")))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.OneTimeOnInstance, method.Locations[0], method.Name, mark, mark.Replace("OneTime", "")));
        }
    }
}
