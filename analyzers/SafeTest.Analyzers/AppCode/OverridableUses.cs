using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>Recognises the uses of overridable members in one compilation.</summary>
internal sealed class OverridableUses(Compilation compilation)
{
    public static readonly OperationKind[] Kinds = [OperationKind.Invocation, OperationKind.PropertyReference, OperationKind.MethodReference];

    // Only this assembly's marks count: another's redirect only the uses in that assembly.
    private readonly Lazy<HashSet<ISymbol>> foreign = new(() => new(
        compilation.Assembly.OverridableMarks().SelectMany(Marks.ForeignMembers).SelectMany(Marks.Methods), SymbolEqualityComparer.Default));

    /// <summary>The overridable method or accessor that the operation runs, if that is worth a warning.</summary>
    public IMethodSymbol? Find(OperationAnalysisContext context) =>
        context.Operation.Targets().FirstOrDefault(IsOverridable) is { } method && context.IsUserCode() && !IsOnlyLogged(context.Operation) ? method : null;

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
        return (foreign.Value.Contains(definition) || IsMarked(definition) || IsMarked(definition.AssociatedSymbol)) && Signatures.WhyNotCarried(definition) is null;
    }
}
