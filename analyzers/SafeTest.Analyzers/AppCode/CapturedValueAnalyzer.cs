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
        context.RegisterOperationAction(use => Analyze(use, uses, places), OverridableUses.Kinds);
    }

    private static void Analyze(OperationAnalysisContext context, OverridableUses uses, SharedPlaces places)
    {
        var use = context.Operation;
        if (uses.Find(context) is not { } member || !HasResult(member) || IsDiscarded(use))
        {
            return;
        }

        if (places.Find(use, context.ContainingSymbol) is { } place)
        {
            var location = use.Syntax.GetLocation();
            context.ReportDiagnostic(Diagnostic.Create(Rules.CapturedOnce, location, member.ShortName(), place.Name, place.Advice));
        }
    }

    private static bool HasResult(IMethodSymbol method)
    {
        if (method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out))
        {
            return true;
        }

        var returnsPlainTask = method.ReturnType is INamedTypeSymbol { Arity: 0 } && method.ReturnType.IsTask();
        return !method.ReturnsVoid && !returnsPlainTask;
    }

    private static bool IsDiscarded(IOperation value)
    {
        if (value is IInvocationOperation call && call.Arguments.Any(argument => argument.Parameter?.RefKind == RefKind.Out))
        {
            return false;
        }

        var parent = value.Parent;
        if (parent is IAwaitOperation or IConditionalAccessOperation or IInvocationOperation { TargetMethod.Name: "ConfigureAwait" })
        {
            return IsDiscarded(parent);
        }

        return parent is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation };
    }
}
