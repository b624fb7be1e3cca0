using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Facts;

/// <summary>Recognises symbols by name, since a project may lack the assembly that declares them.</summary>
internal static class Symbols
{
    public static bool Is(this ITypeSymbol? type, string space, string name) => type?.Name == name && type.IsIn(space);

    public static bool IsIn(this ISymbol symbol, string space) => symbol.ContainingNamespace?.ToDisplayString() == space;

    public static bool IsSame(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsTask(this ITypeSymbol? type) => type is { Name: "Task" or "ValueTask" } && type.IsIn("System.Threading.Tasks");

    /// <summary>Whether the type is the named class, or derives from it.</summary>
    public static bool Inherits(this ITypeSymbol? type, string space, string name) => type.SelfAndBases().Any(each => each.Is(space, name));

    public static bool Has(this ISymbol symbol, string space, string attribute) =>
        symbol.GetAttributes().Any(each => each.AttributeClass.Is(space, attribute));

    public static bool IsModuleInitializer(this ISymbol symbol) =>
        symbol.Has("System.Runtime.CompilerServices", "ModuleInitializerAttribute");

    /// <summary>For the member that holds an operation. Only an initializer's code belongs to a field or a property itself.</summary>
    public static bool IsInitializerOrConstructor(this ISymbol member) =>
        member is IFieldSymbol or IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Constructor };

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this ITypeSymbol? type)
    {
        for (var each = type as INamedTypeSymbol; each is not null; each = each.BaseType)
        {
            yield return each;
        }
    }

    /// <summary>A name for messages, such as <c>Flags.Current</c>.</summary>
    public static string ShortName(this ISymbol member)
    {
        var named = (member as IMethodSymbol)?.AssociatedSymbol ?? (member as IFieldSymbol)?.AssociatedSymbol ?? member;
        var type = named.ContainingType.IsExtension ? named.ContainingType.ContainingType : named.ContainingType;
        return $"{type.Name}.{named.Name}";
    }

    /// <summary>What to call a member that the runtime runs once for the whole process, or null for any other.</summary>
    public static string? AsStaticInitializer(this ISymbol member) => member switch
    {
        IFieldSymbol { IsStatic: true } or IPropertySymbol { IsStatic: true } => "a static initializer",
        IMethodSymbol { MethodKind: MethodKind.StaticConstructor } => "a static constructor",
        IMethodSymbol { IsStatic: true } when member.IsModuleInitializer() => "a module initializer",
        _ => null,
    };
}
