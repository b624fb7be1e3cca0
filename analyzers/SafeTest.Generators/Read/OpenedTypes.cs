using Microsoft.CodeAnalysis;

namespace SafeTest.Generators.Read;

/// <summary>
/// The types of an editor's projects that the build makes public for the tests. The build's <c>TypeOpener</c> has the same rules.
/// A compiled reference has none, since its types are open already or stay closed.
/// </summary>
internal sealed class OpenedTypes
{
    private readonly HashSet<INamedTypeSymbol> types = new(SymbolEqualityComparer.Default);

    public OpenedTypes(IEnumerable<Mark> marks)
    {
        foreach (var method in marks.Select(mark => mark.Method))
        {
            if (!method.IsStatic)
            {
                Open(method.ContainingType);
            }

            OpenConstraints(PointId.AllTypeArguments(method.ContainingType));
            OpenParts(method);
        }
    }

    public IReadOnlyCollection<INamedTypeSymbol> All => types;

    /// <summary>Whether the build makes this type or member public.</summary>
    public bool Opens(ISymbol symbol) => symbol is INamedTypeSymbol type
        ? types.Contains(type.OriginalDefinition)
        : symbol.ContainingType is { } owner && Opens(owner) && OpensWithItsType(symbol);

    /// <summary>The symbol's own <c>IsFileLocal</c> can be false for a type of another project.</summary>
    public static bool IsFileLocal(INamedTypeSymbol type) => type.MetadataName.StartsWith("<", StringComparison.Ordinal);

    private static bool OpensWithItsType(ISymbol member) => member.DeclaredAccessibility == Accessibility.Public
        || member is { DeclaredAccessibility: Accessibility.Internal, IsVirtual: false, IsAbstract: false, IsOverride: false };

    private static bool IsPublic(INamedTypeSymbol? type) =>
        type is null || (type.DeclaredAccessibility == Accessibility.Public && IsPublic(type.ContainingType));

    private void OpenParts(IMethodSymbol method)
    {
        OpenConstraints(method.TypeParameters);
        OpenAll([method.ReturnType, .. method.Parameters.Select(parameter => parameter.Type)]);
    }

    private void OpenConstraints(IEnumerable<ITypeSymbol> parameters) =>
        OpenAll(parameters.OfType<ITypeParameterSymbol>().SelectMany(parameter => parameter.ConstraintTypes));

    private void OpenAll(IEnumerable<ITypeSymbol?> all)
    {
        foreach (var type in all)
        {
            Open(type);
        }
    }

    private void Open(ITypeSymbol? type)
    {
        if (type is IArrayTypeSymbol array)
        {
            Open(array.ElementType);
        }
        else if (type is INamedTypeSymbol named)
        {
            OpenAll(PointId.AllTypeArguments(named));
            OpenDefinition(named.OriginalDefinition);
        }
    }

    private void OpenDefinition(INamedTypeSymbol type)
    {
        if (type.DeclaringSyntaxReferences.IsEmpty || IsFileLocal(type) || IsPublic(type) || !types.Add(type))
        {
            return;
        }

        OpenAll([type.ContainingType, type.BaseType, .. type.AllInterfaces]);
        OpenConstraints(type.TypeParameters);
        foreach (var member in type.GetMembers().Where(OpensWithItsType))
        {
            if (member is IMethodSymbol method)
            {
                OpenParts(method);
            }
            else if (member is IFieldSymbol field)
            {
                Open(field.Type);
            }
        }
    }
}
