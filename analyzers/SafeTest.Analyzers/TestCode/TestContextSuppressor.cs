using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Lets a test class declare <c>TestContext</c> as MSTest's own docs do, in a project whose warnings are errors.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TestContextSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Hiding = new("SAFESUP1", "CS0114", "SafePageTest takes the context from the property that hides its own.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = [Hiding];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var warning in context.ReportedDiagnostics)
        {
            if (warning.Location.SourceTree is not { } tree)
            {
                continue;
            }

            var declaration = tree.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan);
            if (context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken) is IPropertySymbol { Name: "TestContext" } property
                && property.ContainingType.SelfAndBases().Any(type => type.Is("SafeTest", "SafePageTest")))
            {
                context.ReportSuppression(Suppression.Create(Hiding, warning));
            }
        }
    }
}
