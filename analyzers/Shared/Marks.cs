using Microsoft.CodeAnalysis;

namespace SafeTest;

/// <summary>Reads <c>[Overridable]</c> from symbols.</summary>
internal static class Marks
{
    public static IEnumerable<AttributeData> OverridableMarks(this ISymbol symbol) => symbol.GetAttributes().Where(IsOverridableMark);

    /// <summary>The public methods and properties that an <c>[assembly: Overridable(type, name)]</c> stands for.</summary>
    public static IEnumerable<ISymbol> ForeignMembers(this AttributeData mark)
    {
        if (mark.ConstructorArguments is not [{ Value: INamedTypeSymbol type }, { Value: string name }])
        {
            return [];
        }

        return type.OriginalDefinition.GetMembers()
            .Where(member => member is IPropertySymbol or IMethodSymbol { MethodKind: not MethodKind.Constructor })
            .Where(member => member.MetadataName == name && member.DeclaredAccessibility == Accessibility.Public);
    }

    /// <summary>A method itself, or a property's accessors.</summary>
    public static IEnumerable<IMethodSymbol> Methods(this ISymbol member)
    {
        ISymbol?[] candidates = member is IPropertySymbol property ? [property.GetMethod, property.SetMethod] : [member];
        return candidates.OfType<IMethodSymbol>();
    }

    private static bool IsOverridableMark(AttributeData attribute) =>
        attribute.AttributeClass is { Name: "OverridableAttribute" } type
        && type.ContainingNamespace is { Name: "SafeTest", ContainingNamespace.IsGlobalNamespace: true };
}
