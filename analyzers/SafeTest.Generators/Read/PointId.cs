using Microsoft.CodeAnalysis;

namespace SafeTest.Generators.Read;

/// <summary>The id of an override point, without its assembly. The weaver's class of the same name spells the same ids from IL.</summary>
internal static class PointId
{
    public static string Of(IMethodSymbol method)
    {
        var parameters = method.Parameters.Select(parameter => Of(parameter.Type) + (parameter.RefKind == RefKind.None ? "" : "&"));
        var signature = $"({string.Join(",", parameters)}){Of(method.ReturnType)}";
        return $"|{Name(method.ContainingType)}|{method.MetadataName}`{method.Arity}{signature}";
    }

    /// <summary>The type arguments of a type and of the types around it, outermost first, as IL lists them.</summary>
    public static IEnumerable<ITypeSymbol> AllTypeArguments(INamedTypeSymbol? type) =>
        type is null ? [] : AllTypeArguments(type.ContainingType).Concat(type.TypeArguments);

    private static string Of(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => $"{Of(array.ElementType)}[{array.Rank}]",
        ITypeParameterSymbol { DeclaringType: { } owner } parameter =>
            "!" + (AllTypeArguments(owner.ContainingType).Count() + parameter.Ordinal),
        ITypeParameterSymbol parameter => "!!" + parameter.Ordinal,
        INamedTypeSymbol { IsGenericType: true } generic => $"{Name(generic)}<{string.Join(",", AllTypeArguments(generic).Select(Of))}>",
        INamedTypeSymbol named => Name(named),
        _ => "System.Object",
    };

    private static string Name(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{Name(outer)}/{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{Name(space)}.{symbol.MetadataName}",
        _ => symbol.MetadataName,
    };
}
