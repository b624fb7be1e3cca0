using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Checks the lambdas that tests give to <c>With</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OverrideLambdaAnalyzer() : SafeTestAnalyzer(Rules.WritesStatic, Rules.CallsItself)
{
    protected override void Start(CompilationStartAnalysisContext context)
    {
        if (context.Compilation.HasTestApi())
        {
            context.RegisterOperationAction(Analyze, OperationKind.Invocation);
        }
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.OverrideLambda() is not { } lambda || !context.IsUserCode())
        {
            return;
        }

        // An override that this one sets is checked on its own.
        var body = lambda.Descendants().Where(each => each.Ancestors().OfType<IAnonymousFunctionOperation>().First(IsOverride) == lambda).ToList();
        foreach (var problem in StaticWrites.Find(body).Concat(SelfCalls.Find(call.TargetMethod.ContainingType, lambda, body, context.CancellationToken)))
        {
            context.ReportDiagnostic(problem);
        }
    }

    private static bool IsOverride(IAnonymousFunctionOperation lambda) => lambda.Consumer()?.Parent is IInvocationOperation call && call.OverrideLambda() == lambda;
}
