using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>Recognises the uses of overridable members in one compilation.</summary>
internal sealed class OverridableUses(Compilation compilation)
{
    public static readonly OperationKind[] Kinds =
        [OperationKind.Invocation, OperationKind.PropertyReference, OperationKind.MethodReference];

    private readonly Lazy<HashSet<ISymbol>> foreign = new(() => ForeignMethods(compilation.Assembly));

    /// <summary>The overridable method or accessor that the operation runs, if the use is worth a warning.</summary>
    public IMethodSymbol? Find(OperationAnalysisContext context)
    {
        var method = context.Operation.Targets().FirstOrDefault(IsOverridable);
        if (method is null || !context.IsUserCode() || IsOnlyLogged(context.Operation))
        {
            return null;
        }

        return method;
    }

    // A foreign mark redirects only the uses in its own assembly, so the marks of references do not count.
    private static HashSet<ISymbol> ForeignMethods(IAssemblySymbol assembly)
    {
        var methods = assembly.OverridableMarks().SelectMany(Marks.ForeignMembers).SelectMany(Marks.Methods);
        return new(methods, SymbolEqualityComparer.Default);
    }

    private static bool IsMarked(ISymbol? symbol) => symbol?.OverridableMarks().Any() == true;

    private static bool IsOnlyLogged(IOperation use) => use.Ancestors()
        .TakeWhile(each => each is not IBlockOperation)
        .Any(each => each is IArgumentOperation argument && argument.Callee() is { } callee && IsLog(callee));

    private static bool IsLog(IMethodSymbol method) =>
        method.IsIn("Microsoft.Extensions.Logging")
        || method.Has("Microsoft.Extensions.Logging", "LoggerMessageAttribute")
        || method.ContainingType.Is("System", "Console")
        || method.ContainingType.Is("System.Diagnostics", "Debug")
        || method.ContainingType.Is("System.Diagnostics", "Trace");

    private bool IsOverridable(IMethodSymbol method)
    {
        var definition = method.OriginalDefinition;
        var isMarked = foreign.Value.Contains(definition) || IsMarked(definition) || IsMarked(definition.AssociatedSymbol);
        return isMarked && Signatures.WhyNotCarried(definition) is null;
    }
}
