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

        // A nested override's lambda is checked on its own.
        var body = lambda.Descendants().Where(each => EnclosingOverride(each) == lambda).ToList();
        var selfCalls = SelfCalls.Find(call.TargetMethod.ContainingType, lambda, body, context.CancellationToken).ToList();

        // Assigning the replaced property writes nothing: it only runs the lambda again.
        var writes = StaticWrites.Find(body).Where(write => !selfCalls.Exists(selfCall => selfCall.Location.Equals(write.Location)));
        foreach (var problem in selfCalls.Concat(writes))
        {
            context.ReportDiagnostic(problem);
        }
    }

    private static IAnonymousFunctionOperation EnclosingOverride(IOperation operation) =>
        operation.Ancestors().OfType<IAnonymousFunctionOperation>().First(IsOverride);

    private static bool IsOverride(IAnonymousFunctionOperation lambda) =>
        lambda.Consumer()?.Parent is IInvocationOperation call && call.OverrideLambda() == lambda;
}
