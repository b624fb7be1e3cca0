using Microsoft.CodeAnalysis;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>A type parameter keeps its name, unless a point's class declares that name or an outer type parameter has it.</summary>
internal static class TypeParameterNames
{
    private static readonly string[] Declared =
        ["Assertions", "Call", "InstanceReplacement", "Original", "OriginalOf", "Replacement", "Setter", "With"];

    public static string Of(ITypeSymbol parameter)
    {
        var own = parameter.ContainingSymbol is IMethodSymbol method ? method.TypeParameters : [];
        var earlier = PointId.AllTypeArguments(parameter.ContainingType)
            .Concat(own)
            .TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, parameter));
        var names = new UniqueNames(Declared);
        foreach (var other in earlier)
        {
            names.Take(other.Name);
        }

        return names.Take(parameter.Name);
    }
}
