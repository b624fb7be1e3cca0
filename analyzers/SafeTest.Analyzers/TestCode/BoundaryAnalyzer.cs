using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds overrides of members that run in WebAssembly which need a value that cannot leave its process.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class BoundaryAnalyzer() : SafeTestAnalyzer(Rules.CannotCross)
{
    protected override void Start(CompilationStartAnalysisContext context)
    {
        var inBrowser = context.Compilation.HasTestApi() ? BrowserAssemblies(context.Compilation) : [];
        if (inBrowser.Count > 0)
        {
            context.RegisterOperationAction(operation => Analyze(operation, inBrowser), OperationKind.Invocation);
        }
    }

    /// <summary>Each WebAssembly app with SafeTest on, and what it references.</summary>
    private static HashSet<string> BrowserAssemblies(Compilation compilation) =>
    [
        .. from assembly in compilation.SourceModule.ReferencedAssemblySymbols
           let references = assembly.Modules.First().ReferencedAssemblies.Select(reference => reference.Name).ToList()
           where references.Contains("SafeTest.Blazor") && references.Contains("Microsoft.AspNetCore.Components.WebAssembly") && !references.Contains("SafeTest.AspNetCore")
           from name in references.Append(assembly.Name)
           select name,
    ];

    private static void Analyze(OperationAnalysisContext context, HashSet<string> inBrowser)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.Instance?.Type is not INamedTypeSymbol point || !point.IsPoint() || !context.IsUserCode()
            || !inBrowser.Contains(new PointTarget(point, context.CancellationToken).Assembly)
            || RunsOnServer(call))
        {
            return;
        }

        var needed = call.OverrideLambda() is { } lambda ? UsedParameters(lambda)
            : call is { TargetMethod.Name: "Returns", Arguments: [var result] } && !result.Value.WithoutConversions().ConstantValue.HasValue ? [(result.Value.WithoutConversions(), "This result")]
            : [];
        foreach (var (value, subject) in needed)
        {
            if (WhyNot(value.Type) is { } reason)
            {
                context.ReportDiagnostic(Diagnostic.Create(Rules.CannotCross, value.Syntax.GetLocation(), subject, reason));
            }
        }
    }

    /// <summary>Handing a parameter on to the original is no use of it.</summary>
    private static IEnumerable<(IOperation Value, string Subject)> UsedParameters(IAnonymousFunctionOperation lambda) =>
        from use in lambda.Descendants().OfType<IParameterReferenceOperation>()
        where use.Parameter.ContainingSymbol.IsSame(lambda.Symbol) && use.Parameter.Ordinal > 0
        where !(use.Parent is IArgumentOperation { Parent: IInvocationOperation { Instance: IParameterReferenceOperation callee } } && callee.Parameter.IsSame(lambda.Symbol.Parameters[0]))
        select ((IOperation)use, $"Parameter '{use.Parameter.Name}'");

    private static bool RunsOnServer(IOperation call) => call.Ancestors().Last().Descendants().Any(each =>
        each is IFieldReferenceOperation { Field: { Name: "Server" or "Static" } mode } && mode.ContainingType.Is("SafeTest", "MountMode"));

    private static string? WhyNot(ITypeSymbol? type) => type switch
    {
        _ when type.Is("Microsoft.AspNetCore.Components", "RenderFragment") => "a Razor fragment",
        { TypeKind: TypeKind.Delegate } => "a delegate",
        _ when type.SelfAndBases().Any(each => each.Is("System.IO", "Stream")) => "a stream",
        { TypeKind: TypeKind.Class } when !type.IsTask() && type.AllInterfaces.Any(each => each.Is("System", "IDisposable") || each.Is("Microsoft.AspNetCore.Components", "IComponent")) => "a live object",
        _ => null,
    };
}
