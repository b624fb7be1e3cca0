using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Lets a test class declare <c>TestContext</c> as MSTest's own docs do, in a project whose warnings are errors.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TestContextSuppressor : DiagnosticSuppressor
{
    private const string Reason = "SafePageTest takes the context from the property that hides its own.";

    /// <summary>The compiler's warning of a hidden member, and MSTest's.</summary>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        [new("SAFESUP1", "CS0114", Reason), new("SAFESUP2", "MSTEST0036", Reason)];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var warning in context.ReportedDiagnostics)
        {
            if (warning.Location.SourceTree is not { } tree)
            {
                continue;
            }

            var declaration = tree.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan);
            var declared = context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken);
            if (declared is IPropertySymbol { Name: "TestContext" } && declared.ContainingType.Inherits("SafeTest", "SafePageTest"))
            {
                var descriptor = SupportedSuppressions.First(each => each.SuppressedDiagnosticId == warning.Id);
                context.ReportSuppression(Suppression.Create(descriptor, warning));
            }
        }
    }
}
