using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.Marking;

/// <summary>Works out what was meant by a foreign member that its type does not declare.</summary>
internal static class MissingMember
{
    private const string Wrap = "Use it in a member of your own, and mark that";

    public static (string Advice, ImmutableDictionary<string, string?>? Hints) Explain(INamedTypeSymbol named, string name)
    {
        var type = named.OriginalDefinition;
        var ancestors = type.TypeKind == TypeKind.Interface ? type.AllInterfaces : type.BaseType.SelfAndBases();
        if (ancestors.FirstOrDefault(ancestor => Markable(ancestor).Contains(name)) is { } declaring)
        {
            var unbound = declaring.IsGenericType ? declaring.ConstructUnboundGenericType() : declaring;
            var hints = Hints.Of(Hints.DeclaringType, unbound.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat));
            return ($"It is inherited: name '{declaring.OriginalDefinition.ToDisplayString()}', which declares it", hints);
        }

        if (type.GetMembers(name).FirstOrDefault() is { } other)
        {
            return ($"That member is {WhyNotMarkable(other)}. {Wrap}", null);
        }

        var near = Spelling.Nearest(name, Markable(type));
        if (near.Count == 0)
        {
            return ("Name one with nameof; for an extension method, name the static class that declares it", null);
        }

        var choices = string.Join(" or ", near.Select(each => $"'{each}'"));
        return ($"Change it to {choices}", Hints.Of(Hints.NearNames, string.Join(",", near)));
    }

    private static IEnumerable<string> Markable(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => member is IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary })
        .Where(member => member.DeclaredAccessibility == Accessibility.Public)
        .Select(member => member.MetadataName)
        .Distinct();

    private static string WhyNotMarkable(ISymbol member) => member switch
    {
        IFieldSymbol => "a field",
        IEventSymbol => "an event",
        ITypeSymbol => "a type",
        IMethodSymbol { MethodKind: MethodKind.Constructor } => "a constructor",
        IPropertySymbol { IsIndexer: true } => $"an indexer, whose name is '{member.MetadataName}'",
        _ => "not public",
    };
}
