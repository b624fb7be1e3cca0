using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SafeTest.Generators.Describe;

/// <summary>Writes types, constraints and constants as the test project has to spell them.</summary>
internal sealed class TypeSpeller(Compilation view)
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The build opens internal and private types to the tests. Only file-local ones, and those of packages, stay out of reach.</summary>
    public bool CanName(ITypeSymbol type) => view.IsSymbolAccessibleWithin(type, view.Assembly) && IsDistinct(type);

    public string Spell(ITypeSymbol type) => CanName(type) ? type.ToDisplayString(Format) : "object?";

    public Generics Generics(IReadOnlyList<ITypeParameterSymbol> parameters) => new(
        parameters.Count == 0 ? "" : $"<{string.Join(", ", parameters.Select(parameter => Names.Escape(parameter.Name)))}>",
        string.Concat(parameters.Select(parameter => Constraints(parameter).ToList() is { Count: > 0 } all ? $" where {Names.Escape(parameter.Name)} : {string.Join(", ", all)}" : "")));

    public string Constant(ITypeSymbol type, object? value) => value switch
    {
        _ when !CanName(type) => "default!",
        null => "default!",
        DateTime => "default",
        _ when type.SpecialType == SpecialType.System_Object => "default!",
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

    /// <summary>False where two references have a type of the same full name, as two apps' <c>Program</c> classes do.</summary>
    private bool IsDistinct(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsDistinct(array.ElementType),
        INamedTypeSymbol named => !named.IsFileLocal
            && named.TypeKind != TypeKind.Error
            && named.TypeArguments.All(IsDistinct)
            && (named.ContainingType is { } outer ? IsDistinct(outer) : CountNamesakes(named) <= 1),
        _ => true,
    };

    private int CountNamesakes(INamedTypeSymbol type) =>
        view.GetCompilationNamespace(type.ContainingNamespace)?.GetTypeMembers(type.Name, type.Arity).Count(other => view.IsSymbolAccessibleWithin(other, view.Assembly)) ?? 0;

    private IEnumerable<string> Constraints(ITypeParameterSymbol parameter)
    {
        var primary = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true } => parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "class?" : "class",
            { HasNotNullConstraint: true } => "notnull",
            _ => null,
        };
        var last = parameter.HasConstructorConstraint ? "new()" : null;
        return new[] { primary }.Concat(parameter.ConstraintTypes.Where(CanName).Select(Spell)).Append(last).OfType<string>();
    }
}
