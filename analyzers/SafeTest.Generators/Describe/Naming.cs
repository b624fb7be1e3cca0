using Microsoft.CodeAnalysis;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>What types and members are called in the tree: their own name, and more only where that is not enough.</summary>
internal static class Naming
{
    /// <summary>Same-named types get as much of their namespace as tells them apart, then their assembly: <c>Admin_Index</c>.</summary>
    public static string OfType(INamedTypeSymbol type, IReadOnlyList<INamedTypeSymbol> sameName)
    {
        var paths = sameName.Select(Path).ToList();
        var length = 1;
        while (length < paths.Max(path => path.Count) && paths.Select(path => Tail(path, length)).Distinct().Count() < paths.Count)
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

    /// <summary>Marked overloads get their parameter types, <c>Add_Int32_Int32</c>, and explicit implementations their interface.</summary>
    public static string OfOverload(Mark mark, IReadOnlyList<Mark> sameName)
    {
        if (sameName.Count == 1)
        {
            return OfMember(mark);
        }

        var name = WithParameters(mark);
        var twins = sameName.Where(other => other != mark && WithParameters(other) == name).ToList();
        return twins.Count == 0 ? name
            : mark.Method.ExplicitInterfaceImplementations is [var implemented, ..] ? $"{Word(implemented.ContainingType)}_{name}"
            : mark.Method.MethodKind == MethodKind.Conversion ? $"{name}_To{Word(mark.Method.ReturnType)}"
            : mark.Method.Arity > 0 && twins.Any(twin => twin.Method.Arity != mark.Method.Arity) ? $"{name}_Of{string.Concat(mark.Method.TypeParameters.Select(Word))}"
            : name;
    }

    private static string WithParameters(Mark mark)
    {
        var parameters = mark.Member is IPropertySymbol { ContainingType.IsExtension: false } property ? property.Parameters : mark.Method.Parameters;
        return OfMember(mark) + string.Concat(parameters.Select(parameter => "_" + (parameter.RefKind == RefKind.None ? "" : "Ref") + Word(parameter.Type)));
    }

    private static string Word(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Word(array.ElementType) + "Array" + (array.Rank > 1 ? array.Rank : ""),
        INamedTypeSymbol { Arity: > 0 } generic => $"{generic.Name}Of{string.Concat(generic.TypeArguments.Select(Word))}",
        _ => type.Name,
    };

    private static List<string> Path(INamedTypeSymbol type) =>
        [type.ContainingAssembly.Name, .. type.ContainingNamespace.IsGlobalNamespace ? [] : type.ContainingNamespace.ToDisplayString().Replace("@", "").Split('.'), type.Name];

    private static string Tail(List<string> path, int length) => string.Join("_", path.Skip(path.Count - length));
}
