using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SafeTest.Analyzers.Facts;

/// <summary>Finds out whether an operation runs as part of its member, or in a function that anyone may call later.</summary>
internal static class RunSite
{
    /// <summary>
    /// The member's whole body or initializer, or else the lambda, local function or method group that defers the operation.
    /// </summary>
    /// <param name="operation">The operation.</param>
    /// <param name="follows">Whether a delegate that is passed in this argument counts as part of the code that passes it.</param>
    public static IOperation Of(IOperation operation, Func<IArgumentOperation, bool> follows) => Of(operation, follows, []);

    public static bool IsInMemberItself(IOperation operation, Func<IArgumentOperation, bool> follows) =>
        Of(operation, follows).Parent is null;

    private static IOperation Of(IOperation operation, Func<IArgumentOperation, bool> follows, HashSet<IOperation> visited)
    {
        var site = NearestSite(operation);
        if (site is ILocalFunctionOperation local && visited.Add(local))
        {
            return OfCallers(local, follows, visited);
        }

        var isDelegate = site is IAnonymousFunctionOperation or IMethodReferenceOperation;
        if (isDelegate && site.Consumer() is IArgumentOperation argument && follows(argument))
        {
            return Of(argument, follows, visited);
        }

        return site;
    }

    private static IOperation NearestSite(IOperation operation)
    {
        if (operation is IMethodReferenceOperation)
        {
            return operation;
        }

        return operation.Ancestors().FirstOrDefault(IsBoundary) ?? operation;
    }

    private static bool IsBoundary(IOperation operation) =>
        operation is IAnonymousFunctionOperation or ILocalFunctionOperation || operation.Parent is null;

    private static IOperation OfCallers(ILocalFunctionOperation local, Func<IArgumentOperation, bool> follows, HashSet<IOperation> visited)
    {
        var sites = local.Root().Descendants()
            .Where(use => use.Method()?.OriginalDefinition.IsSame(local.Symbol) == true)
            .Select(use => Of(use, follows, visited))
            .Where(site => site != local)
            .Distinct()
            .ToList();
        return sites is [var only] ? only : local;
    }
}
