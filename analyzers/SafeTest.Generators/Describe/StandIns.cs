using Microsoft.CodeAnalysis;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>
/// In an editor, no attribute can show a private type to another project. So the tree uses a type of the same shape there,
/// and <c>new(...)</c> and a lambda's parameters mean what they do in the build. A build has no stand-ins.
/// </summary>
internal sealed class StandIns
{
    public const string ClassName = "EditorStandIns";

    private readonly Dictionary<INamedTypeSymbol, string> names = new(SymbolEqualityComparer.Default);

    public StandIns(Compilation view, OpenedTypes opened)
    {
        var taken = new UniqueNames(ClassName);
        foreach (var type in opened.All.Where(type => !view.IsSymbolAccessibleWithin(type, view.Assembly) && CanHaveStandIn(type)))
        {
            names.Add(type, taken.TakeForType($"{type.ContainingSymbol.Name}_{type.Name}", 0));
        }
    }

    public IEnumerable<INamedTypeSymbol> Types => names.Keys;

    public string? NameOf(INamedTypeSymbol type) => names.TryGetValue(type, out var name) ? name : null;

    // A stand-in has no base types, so it would not meet the constraints that the real type meets through them.
    private static bool CanHaveStandIn(INamedTypeSymbol type) =>
        type is { IsGenericType: false, IsStatic: false, IsRefLikeType: false }
        && type.BaseType?.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType or SpecialType.System_Enum
        && type.Interfaces.All(implemented => type.IsRecord && implemented.Name == nameof(IEquatable<>));
}
