using Microsoft.CodeAnalysis;

namespace SafeTest;

/// <summary>Reads <c>[Overridable]</c> from symbols.</summary>
internal static class Marks
{
    public static IEnumerable<AttributeData> OverridableMarks(this ISymbol symbol) => symbol.GetAttributes().Where(attribute =>
        attribute.AttributeClass is { Name: "OverridableAttribute", ContainingNamespace: { Name: "SafeTest", ContainingNamespace.IsGlobalNamespace: true } });

    /// <summary>The public methods and properties that an <c>[assembly: Overridable(type, name)]</c> stands for.</summary>
    public static IEnumerable<ISymbol> ForeignMembers(this AttributeData mark) =>
        mark.ConstructorArguments is [{ Value: INamedTypeSymbol type }, { Value: string name }]
            ? type.OriginalDefinition.GetMembers().Where(member =>
                member is IPropertySymbol or IMethodSymbol { MethodKind: not MethodKind.Constructor }
                && member.MetadataName == name
                && member.DeclaredAccessibility == Accessibility.Public)
            : [];

    /// <summary>A method itself, or a property's accessors.</summary>
    public static IEnumerable<IMethodSymbol> Methods(this ISymbol member) =>
        (member is IPropertySymbol property ? [property.GetMethod, property.SetMethod] : new ISymbol?[] { member }).OfType<IMethodSymbol>();
}
