using Microsoft.CodeAnalysis;

namespace SafeTest;

/// <summary>A call reaches its test as objects, so each argument and result has to be boxable. The weaver has the same rules.</summary>
internal static class Signatures
{
    public static string? WhyNotCarried(IMethodSymbol method)
    {
        if (method.IsVararg)
        {
            return "it takes __arglist";
        }

        if (method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "UnmanagedCallersOnlyAttribute"))
        {
            return "only unmanaged code can call it";
        }

        if (method.ContainingType.Name == "AsyncHelpers"
            && method.ContainingNamespace.ToDisplayString() == "System.Runtime.CompilerServices")
        {
            return "it is part of the await that calls it";
        }

        if (method.RefKind != RefKind.None)
        {
            return "it returns by reference";
        }

        if (!method.IsStatic && !CanBox(method.ContainingType.ExtensionParameter?.Type ?? method.ContainingType))
        {
            return "its instance is a ref struct";
        }

        if (method.Parameters.FirstOrDefault(parameter => !CanBox(parameter.Type)) is { } parameter)
        {
            return $"parameter '{parameter.Name}' is {Kind(parameter.Type)}";
        }

        return CanBox(method.ReturnType) ? null : $"it returns {Kind(method.ReturnType)}";
    }

    private static string Kind(ITypeSymbol type) =>
        type is ITypeParameterSymbol ? $"a {type.Name}, which allows ref structs" : "a ref struct or a pointer";

    private static bool CanBox(ITypeSymbol type) => type switch
    {
        IPointerTypeSymbol or IFunctionPointerTypeSymbol => false,
        ITypeParameterSymbol parameter => !parameter.AllowsRefLikeType,
        IArrayTypeSymbol array => CanBox(array.ElementType),
        _ => !type.IsRefLikeType,
    };
}
