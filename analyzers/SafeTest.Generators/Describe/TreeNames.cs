using Microsoft.CodeAnalysis;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>Names the types and members of the tree. Each keeps its own name, and gets a longer one only where two would clash.</summary>
internal static class TreeNames
{
    /// <summary>Same-named types get as much of their namespace as tells them apart, then their assembly: <c>Admin_Index</c>.</summary>
    public static string OfType(INamedTypeSymbol type, IReadOnlyList<INamedTypeSymbol> sameName)
    {
        var paths = sameName.Select(Path).ToList();
        var longest = paths.Max(path => path.Count);
        var length = 1;
        while (length < longest && paths.Select(path => Tail(path, length)).Distinct().Count() < paths.Count)
        {
            length++;
        }

        return Tail(Path(type), length);
    }

    public static string OfMember(Mark mark)
    {
        var name = mark.Member is IPropertySymbol ? mark.Member.MetadataName : mark.Method.Name;
        return name.Substring(name.LastIndexOf('.') + 1);
    }

    /// <summary>
    /// Marked overloads get their parameter types, as in <c>Add_Int32_Int32</c>. Explicit implementations also get their interface.
    /// </summary>
    public static string OfOverload(Mark mark, IReadOnlyList<Mark> sameName)
    {
        if (sameName.Count == 1)
        {
            return OfMember(mark);
        }

        var name = WithParameters(mark);
        var clashing = sameName.Where(other => other != mark && WithParameters(other) == name).ToList();
        if (clashing.Count == 0)
        {
            return name;
        }

        var method = mark.Method;
        if (method.ExplicitInterfaceImplementations is [var implemented, ..])
        {
            return $"{Word(implemented.ContainingType)}_{name}";
        }

        if (method.MethodKind == MethodKind.Conversion)
        {
            return $"{name}_To{Word(method.ReturnType)}";
        }

        if (method.Arity > 0 && clashing.Any(other => other.Method.Arity != method.Arity))
        {
            return $"{name}_Of{string.Concat(method.TypeParameters.Select(Word))}";
        }

        return name;
    }

    private static string WithParameters(Mark mark)
    {
        var parameters = mark.Member is IPropertySymbol { ContainingType.IsExtension: false } property
            ? property.Parameters
            : mark.Method.Parameters;
        return OfMember(mark) + string.Concat(parameters.Select(Suffix));
    }

    private static string Suffix(IParameterSymbol parameter) => (parameter.RefKind == RefKind.None ? "_" : "_Ref") + Word(parameter.Type);

    private static string Word(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Word(array.ElementType) + "Array" + (array.Rank > 1 ? array.Rank : ""),
        INamedTypeSymbol { Arity: > 0 } generic => $"{generic.Name}Of{string.Concat(generic.TypeArguments.Select(Word))}",
        _ => type.Name,
    };

    private static List<string> Path(INamedTypeSymbol type)
    {
        var space = type.ContainingNamespace;
        var namespaces = space.IsGlobalNamespace ? [] : space.ToDisplayString().Replace("@", "").Split('.');
        return [type.ContainingAssembly.Name, .. namespaces, type.Name];
    }

    private static string Tail(List<string> path, int length) => string.Join("_", path.Skip(path.Count - length));
}
