using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.Marking;

/// <summary>Checks each <c>[Overridable]</c>. It reads the source, so it also sees those that a production build drops.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MarkAnalyzer() : SafeTestAnalyzer(Rules.NoBody, Rules.CannotCarry, Rules.NoForeignMember, Rules.Misplaced)
{
    protected override void Start(CompilationStartAnalysisContext context) =>
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        var attribute = (AttributeSyntax)context.Node;
        var constructor = context.SemanticModel.GetSymbolInfo(attribute, context.CancellationToken).Symbol;
        if (constructor is null || !constructor.ContainingType.Is("SafeTest", "OverridableAttribute"))
        {
            return;
        }

        var problem = MarkTarget.Of(attribute, context.SemanticModel, context.CancellationToken) switch
        {
            IAssemblySymbol assembly => ForeignMark.Check(attribute, assembly),
            { } member => MemberMark.Check(attribute, member),
            null => null,
        };
        if (problem is not null)
        {
            context.ReportDiagnostic(problem);
        }
    }
}
