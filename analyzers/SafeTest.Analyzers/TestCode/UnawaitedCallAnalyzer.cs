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
        var needsAwait = call.Type.IsTask() && (IsSafeTestMethod(call.TargetMethod) || IsPlaywrightAssertion(call, context));
        if (needsAwait && context.IsUserCode() && Dropped(call) is { } task)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NotAwaited, task.Syntax.GetLocation(), call.TargetMethod.Name));
        }
    }

    // A point's typed assertions are generated into the test project.
    private static bool IsSafeTestMethod(IMethodSymbol method) =>
        method.ContainingAssembly.IsSafeTest() || method.ContainingType.BaseType.Is("SafeTest", "CallAssertions");

    /// <summary>Only an assertion that has to do with SafeTest counts: in a page test, in a hook, or on SafeTest's Expect.</summary>
    private static bool IsPlaywrightAssertion(IInvocationOperation call, OperationAnalysisContext context)
    {
        var method = call.TargetMethod;
        if (!method.ContainingType.Name.EndsWith("Assertions", StringComparison.Ordinal) || !method.IsIn("Microsoft.Playwright"))
        {
            return false;
        }

        return context.ContainingSymbol.ContainingType.Inherits("SafeTest", "SafePageTestBase")
            || SetupHooks.Around(call, context.ContainingSymbol, context.CancellationToken) is not null
            || call.Instance.DescendantsAndSelf().Any(IsSafeTestExpect);
    }

    private static bool IsSafeTestExpect(IOperation operation) =>
        operation.Method() is { Name: "Expect" } expect && expect.ContainingAssembly.IsSafeTest();

    /// <summary>The whole expression that gives the task, if nothing ever uses the task.</summary>
    private static IOperation? Dropped(IOperation task) => task.Parent switch
    {
        IExpressionStatementOperation => task,
        IConversionOperation { IsImplicit: true } conversion => Dropped(conversion),
        IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } configured => Dropped(configured),
        IConditionalAccessOperation access when access.WhenNotNull == task => Dropped(access),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } when IsForgotten(declarator) => task,
        _ => null,
    };

    // A name that starts with an underscore says that the variable is unused on purpose.
    private static bool IsForgotten(IVariableDeclaratorOperation declarator)
    {
        var variable = declarator.Symbol;
        if (variable.Name.StartsWith("_", StringComparison.Ordinal))
        {
            return false;
        }

        return !declarator.Root().Descendants().OfType<ILocalReferenceOperation>().Any(use => use.Local.IsSame(variable));
    }
}
