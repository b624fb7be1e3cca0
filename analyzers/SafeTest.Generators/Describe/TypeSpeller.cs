using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SafeTest.Generators.Describe;

/// <summary>Writes types, constraints and constants as the test project has to spell them.</summary>
internal sealed class TypeSpeller(Compilation view)
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The build opens internal and private types to the tests. File-local ones, those of packages and those that are obsolete as an error stay out of reach.</summary>
    public bool CanName(ITypeSymbol type) => view.IsSymbolAccessibleWithin(type, view.Assembly) && HasUsableName(type);

    public string Spell(ITypeSymbol type) => CanName(type)
        ? string.Concat(type.ToDisplayParts(Format).Select(part => part.Symbol is ITypeParameterSymbol parameter ? TypeParameterNames.Of(parameter) : part.ToString()))
        : "object?";

    /// <summary>C# takes no interface with a static abstract member as a type argument.</summary>
    public string SpellAsTypeArgument(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface && type.AllInterfaces.Prepend(type).SelectMany(each => each.GetMembers()).Any(member => member is { IsStatic: true, IsAbstract: true })
            ? "object?"
            : Spell(type);

    public Generics Generics(IReadOnlyList<ITypeParameterSymbol> parameters) => new(
        parameters.Count == 0 ? "" : $"<{string.Join(", ", parameters.Select(TypeParameterNames.Of))}>",
        string.Concat(parameters.Select(parameter => Constraints(parameter).ToList() is { Count: > 0 } all ? $" where {TypeParameterNames.Of(parameter)} : {string.Join(", ", all)}" : "")));

    /// <summary>Null for a default value that only an attribute can give, or whose type is out of reach.</summary>
    public string? Constant(ITypeSymbol type, object? value) => value switch
    {
        null when type.IsReferenceType || CanName(type) => "default!",
        null or DateTime => null,
        _ when !CanName(type) || (type.IsReferenceType && type.SpecialType != SpecialType.System_String) => null,
        double.NaN or float.NaN => "float.NaN",
        double.PositiveInfinity or float.PositiveInfinity => "float.PositiveInfinity",
        double.NegativeInfinity or float.NegativeInfinity => "float.NegativeInfinity",
        double number => number.ToString("G17", CultureInfo.InvariantCulture) + "D",
        float number => number.ToString("G9", CultureInfo.InvariantCulture) + "F",
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "M",
        _ => $"({Spell(Unwrapped(type))})({SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)})",
    };

    private static ITypeSymbol Unwrapped(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var inner] } ? inner : type;

    private static bool IsRetired(INamedTypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute is { AttributeClass.Name: nameof(ObsoleteAttribute), ConstructorArguments: [_, { Value: true }] });

    /// <summary>False where two references have a type of the same full name, as two apps' <c>Program</c> classes do.</summary>
    private bool HasUsableName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => HasUsableName(array.ElementType),
        INamedTypeSymbol named => !named.IsFileLocal
            && named.TypeKind != TypeKind.Error
            && !IsRetired(named)
            && named.TypeArguments.All(HasUsableName)
            && (named.ContainingType is { } outer ? HasUsableName(outer) : CountNamesakes(named) <= 1),
        _ => true,
    };

    private int CountNamesakes(INamedTypeSymbol type) =>
        view.GetCompilationNamespace(type.ContainingNamespace)?.GetTypeMembers(type.Name, type.Arity).Count(other => view.IsSymbolAccessibleWithin(other, view.Assembly)) ?? 0;

    // No constraint forbids null: it would only warn, and the compiler gives generic extension properties a notnull that their source lacks.
    private IEnumerable<string> Constraints(ITypeParameterSymbol parameter)
    {
        var primary = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true } => "class?",
            _ => null,
        };
        var last = parameter.HasConstructorConstraint ? "new()" : null;
        return new[] { primary }.Concat(parameter.ConstraintTypes.Where(CanName).Select(Spell)).Append(last).OfType<string>();
    }
}
