using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds mounts and assertions whose task is dropped. The compiler's own warning covers async methods only.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnawaitedCallAnalyzer() : SafeTestAnalyzer(Rules.NotAwaited)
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
        if (call.Type.IsTask() && (IsSafeTests(call.TargetMethod) || IsPlaywrightAssertion(call, context)) && context.IsUserCode() && Dropped(call) is { } task)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NotAwaited, task.Syntax.GetLocation(), call.TargetMethod.Name));
        }
    }

    // A point's typed assertions are generated into the test project.
    private static bool IsSafeTests(IMethodSymbol method) => method.ContainingAssembly.IsSafeTest() || method.ContainingType.BaseType.Is("SafeTest", "CallAssertions");

    private static bool IsPlaywrightAssertion(IInvocationOperation call, OperationAnalysisContext context) =>
        call.TargetMethod.ContainingType.Name.EndsWith("Assertions", StringComparison.Ordinal)
        && call.TargetMethod.IsIn("Microsoft.Playwright")
        && (context.ContainingSymbol.ContainingType.SelfAndBases().Any(type => type.Is("SafeTest", "SafePageTestBase"))
            || SetupHooks.Around(call, context.ContainingSymbol, context.CancellationToken) is not null
            || call.Instance.DescendantsAndSelf().Any(part => part.Method() is { Name: "Expect" } expect && expect.ContainingAssembly.IsSafeTest()));

    /// <summary>The whole expression that gives the task, if nothing ever looks at it.</summary>
    private static IOperation? Dropped(IOperation task) => task.Parent switch
    {
        IExpressionStatementOperation => task,
        IConversionOperation { IsImplicit: true } conversion => Dropped(conversion),
        IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } configured => Dropped(configured),
        IConditionalAccessOperation access when access.WhenNotNull == task => Dropped(access),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var variable } } when !variable.Name.StartsWith("_", StringComparison.Ordinal) =>
            task.Ancestors().Last().Descendants().OfType<ILocalReferenceOperation>().Any(use => use.Local.IsSame(variable)) ? null : task,
        _ => null,
    };
}
