using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds code that changes a static, or an object that a static holds.</summary>
internal static class StaticWrites
{
    private static readonly HashSet<string> Mutators =
    [
        "Add", "AddRange", "AddOrUpdate", "GetOrAdd", "TryAdd", "TryUpdate", "Insert", "InsertRange",
        "Remove", "RemoveAll", "RemoveAt", "RemoveRange", "TryRemove", "TryTake", "Clear", "Sort",
        "Enqueue", "Dequeue", "TryDequeue", "Push", "Pop", "TryPop", "UnionWith", "ExceptWith",
        "Append", "AppendLine", "AppendFormat",
    ];

    private static readonly HashSet<string> MutatorNamespaces =
    [
        "System.Collections", "System.Collections.Generic", "System.Collections.Concurrent", "System.Collections.ObjectModel",
        "System.Text",
    ];

    public static IEnumerable<Diagnostic> Find(IEnumerable<IOperation> body) =>
        from operation in body
        let storage = operation.StaticStorage()
        where storage is not null && !operation.Type.Is("System.Threading", "AsyncLocal") && IsChanged(operation)
        select Diagnostic.Create(Rules.WritesStatic, operation.Syntax.GetLocation(), storage.ShortName());

    private static bool IsChanged(IOperation value) => value.IsOverwritten() || value.IsUpdated() || IsContentChanged(value);

    private static bool IsContentChanged(IOperation value) => value.Parent switch
    {
        IMemberReferenceOperation member => member.Instance == value && IsChanged(member),
        IArrayElementReferenceOperation element => element.ArrayReference == value && IsChanged(element),
        IInvocationOperation call => call.Instance == value && IsMutator(call.TargetMethod),
        IConditionalAccessOperation access => access.Operation == value
            && access.WhenNotNull.Descendants().OfType<IConditionalAccessInstanceOperation>().Take(1).Any(IsChanged),
        _ => false,
    };

    private static bool IsMutator(IMethodSymbol method) =>
        Mutators.Contains(method.Name) && MutatorNamespaces.Contains(method.ContainingNamespace.ToDisplayString());
}
