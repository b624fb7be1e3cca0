using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds overrides that are set where no single test is running.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OutsideTestAnalyzer() : SafeTestAnalyzer(Rules.OutsideTest)
{
    protected override void Start(CompilationStartAnalysisContext context)
    {
        if (context.Compilation.HasTestApi())
        {
            var setUp = new SharedSetUp(context.Compilation);
            context.RegisterOperationAction(call => Analyze(call, setUp), OperationKind.Invocation);
        }
    }

    private static void Analyze(OperationAnalysisContext context, SharedSetUp setUp)
    {
        var call = (IInvocationOperation)context.Operation;
        if (EndsChainOnPoint(call) && context.IsUserCode() && Place(context, setUp) is { } place)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.OutsideTest, call.Syntax.GetLocation(), place));
        }
    }

    private static string? Place(OperationAnalysisContext context, SharedSetUp setUp)
    {
        if (SetupHooks.Around(context.Operation, context.ContainingSymbol, context.CancellationToken) is { } hook)
        {
            return SetupHooks.RunsOutsideTests(hook) ? $"the {hook} hook" : null;
        }

        return RunSite.IsInMemberItself(context.Operation, Callbacks.RunsNow) ? setUp.Describe(context.ContainingSymbol) : null;
    }

    private static bool EndsChainOnPoint(IInvocationOperation call) =>
        IsOnPoint(call) && !(call.Parent is IInvocationOperation next && IsOnPoint(next));

    private static bool IsOnPoint(IInvocationOperation call) => call.TargetMethod.ContainingType.IsPoint();
}
