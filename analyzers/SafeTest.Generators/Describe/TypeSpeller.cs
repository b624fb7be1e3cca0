using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>Writes types, constraints and constants as the test project has to spell them.</summary>
internal sealed class TypeSpeller(Compilation view, StandIns standIns)
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The build opens internal and private types to the tests. File-local ones, those of packages and those that are obsolete as an error stay out of reach.</summary>
    public bool CanName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanName(array.ElementType),
        INamedTypeSymbol named => standIns.NameOf(named) is not null || HasUsableName(named),
        _ => view.IsSymbolAccessibleWithin(type, view.Assembly),
    };

    public string Spell(ITypeSymbol type) => CanName(type) ? Join(type.ToDisplayParts(Format)) : "object?";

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

    private string Join(IEnumerable<SymbolDisplayPart> parts)
    {
        var words = new List<string>();
        foreach (var part in parts)
        {
            if (part.Symbol is INamedTypeSymbol type && standIns.NameOf(type) is { } standIn)
            {
                var qualifier = words.LastIndexOf("global");
                words.RemoveRange(qualifier, words.Count - qualifier);
                words.AddRange(["global", $"::SafeTest.{StandIns.ClassName}.{standIn}"]);
            }
            else
            {
                words.Add(part.Symbol is ITypeParameterSymbol parameter ? TypeParameterNames.Of(parameter) : part.ToString());
            }
        }

        return string.Concat(words);
    }

    /// <summary>False where two references have a type of the same full name, as two apps' <c>Program</c> classes do.</summary>
    private bool HasUsableName(INamedTypeSymbol type) =>
        type.TypeKind != TypeKind.Error
        && !OpenedTypes.IsFileLocal(type)
        && view.IsSymbolAccessibleWithin(type.OriginalDefinition, view.Assembly)
        && !IsRetired(type)
        && type.TypeArguments.All(CanName)
        && (type.ContainingType is { } outer ? HasUsableName(outer) : CountNamesakes(type) <= 1);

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
