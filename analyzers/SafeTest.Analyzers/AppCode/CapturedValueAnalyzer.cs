using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>Finds overridable values that are read once and then serve every test.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CapturedValueAnalyzer() : SafeTestAnalyzer(Rules.CapturedOnce)
{
    protected override void Start(CompilationStartAnalysisContext context)
    {
        var uses = new OverridableUses(context.Compilation);
        var places = new SharedPlaces(context.Compilation);
        context.RegisterOperationAction(
            use =>
            {
                if (uses.Find(use) is { } member && HasResult(member) && !IsDiscarded(use.Operation) && places.Find(use.Operation, use.ContainingSymbol) is { } place)
                {
                    use.ReportDiagnostic(Diagnostic.Create(Rules.CapturedOnce, use.Operation.Syntax.GetLocation(), member.ShortName(), place.Name, place.Advice));
                }
            },
            OverridableUses.Kinds);
    }

    private static bool HasResult(IMethodSymbol method) =>
        method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out)
        || !(method.ReturnsVoid || (method.ReturnType is INamedTypeSymbol { Arity: 0 } && method.ReturnType.IsTask()));

    private static bool IsDiscarded(IOperation value) => value switch
    {
        IInvocationOperation call when call.Arguments.Any(argument => argument.Parameter?.RefKind == RefKind.Out) => false,
        { Parent: IAwaitOperation or IConditionalAccessOperation or IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } } => IsDiscarded(value.Parent),
        _ => value.Parent is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation },
    };
}
