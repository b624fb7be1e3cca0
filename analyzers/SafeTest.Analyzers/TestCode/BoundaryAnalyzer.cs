using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds overrides that need a value which cannot cross between the test and a member that runs in WebAssembly.</summary>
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
           where IsBrowserApp(references)
           from name in references.Append(assembly.Name)
           select name,
    ];

    private static bool IsBrowserApp(List<string> references) =>
        references.Contains("SafeTest.Blazor")
        && references.Contains("Microsoft.AspNetCore.Components.WebAssembly")
        && !references.Contains("SafeTest.AspNetCore");

    private static void Analyze(OperationAnalysisContext context, HashSet<string> inBrowser)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.Instance?.Type is not INamedTypeSymbol point || !point.IsPoint() || !context.IsUserCode())
        {
            return;
        }

        var target = new PointTarget(point, context.CancellationToken);
        if (!inBrowser.Contains(target.Assembly) || RunsOnServer(call))
        {
            return;
        }

        foreach (var (value, subject) in CrossingValues(call))
        {
            if (WhyCannotCross(value.Type) is { } reason)
            {
                context.ReportDiagnostic(Diagnostic.Create(Rules.CannotCross, value.Syntax.GetLocation(), subject, reason));
            }
        }
    }

    private static IEnumerable<(IOperation Value, string Subject)> CrossingValues(IInvocationOperation call)
    {
        if (call.OverrideLambda() is { } lambda)
        {
            return UsedParameters(lambda);
        }

        if (call is not { TargetMethod.Name: "Returns", Arguments: [var argument] })
        {
            return [];
        }

        var result = argument.Value.WithoutConversions();
        return result.ConstantValue.HasValue ? [] : [(result, "This result")];
    }

    /// <summary>Passing a parameter on to the original does not count as a use.</summary>
    private static IEnumerable<(IOperation Value, string Subject)> UsedParameters(IAnonymousFunctionOperation lambda) =>
        from use in lambda.Descendants().OfType<IParameterReferenceOperation>()
        where use.Parameter.ContainingSymbol.IsSame(lambda.Symbol) && use.Parameter.Ordinal > 0
        where !IsPassedTo(lambda.Symbol.Parameters[0], use)
        select ((IOperation)use, $"Parameter '{use.Parameter.Name}'");

    private static bool IsPassedTo(IParameterSymbol original, IOperation value) =>
        value.Parent is IArgumentOperation { Parent: IInvocationOperation { Instance: IParameterReferenceOperation callee } }
        && callee.Parameter.IsSame(original);

    private static bool RunsOnServer(IOperation call) => call.Root().Descendants()
        .OfType<IFieldReferenceOperation>()
        .Any(use => use.Field.Name is "Server" or "Static" && use.Field.ContainingType.Is("SafeTest", "MountMode"));

    private static string? WhyCannotCross(ITypeSymbol? type) => type switch
    {
        _ when type.Is("Microsoft.AspNetCore.Components", "RenderFragment") => "a Razor fragment",
        { TypeKind: TypeKind.Delegate } => "a delegate",
        _ when type.Inherits("System.IO", "Stream") => "a stream",
        { TypeKind: TypeKind.Class } when !type.IsTask() && IsDisposableOrComponent(type) => "a live object",
        _ => null,
    };

    private static bool IsDisposableOrComponent(ITypeSymbol type) =>
        type.AllInterfaces.Any(each => each.Is("System", "IDisposable") || each.Is("Microsoft.AspNetCore.Components", "IComponent"));
}
