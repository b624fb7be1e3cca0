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

    /// <summary>
    /// Whether the tests can name the type. The build opens internal and private types to them, but not a file-local type,
    /// a package's non-public type, or a type that is obsolete as an error.
    /// </summary>
    public bool CanName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanName(array.ElementType),
        INamedTypeSymbol named => standIns.NameOf(named) is not null || HasUsableName(named),
        _ => view.IsSymbolAccessibleWithin(type, view.Assembly),
    };

    public string Spell(ITypeSymbol type) => CanName(type) ? Join(type.ToDisplayParts(Format)) : "object?";

    /// <summary>C# takes no interface with a static abstract member as a type argument.</summary>
    public string SpellAsTypeArgument(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface && HasStaticAbstractMember(type) ? "object?" : Spell(type);

    public Generics Generics(IReadOnlyList<ITypeParameterSymbol> parameters)
    {
        if (parameters.Count == 0)
        {
            return new("", "");
        }

        var names = string.Join(", ", parameters.Select(TypeParameterNames.Of));
        return new($"<{names}>", string.Concat(parameters.Select(WhereClause)));
    }

    /// <summary>A default value as source text. Null if only an attribute can give the value, or the tests cannot name its type.</summary>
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
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var inner] }
            ? inner
            : type;

    private static bool HasStaticAbstractMember(ITypeSymbol type) => type.AllInterfaces
        .Prepend(type)
        .SelectMany(each => each.GetMembers())
        .Any(member => member is { IsStatic: true, IsAbstract: true });

    private static bool IsObsoleteAsError(INamedTypeSymbol type) => type.GetAttributes()
        .Any(attribute => attribute is { AttributeClass.Name: nameof(ObsoleteAttribute), ConstructorArguments: [_, { Value: true }] });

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

    private bool HasUsableName(INamedTypeSymbol type) =>
        type.TypeKind != TypeKind.Error
        && !OpenedTypes.IsFileLocal(type)
        && view.IsSymbolAccessibleWithin(type.OriginalDefinition, view.Assembly)
        && !IsObsoleteAsError(type)
        && type.TypeArguments.All(CanName)
        && (type.ContainingType is { } outer ? HasUsableName(outer) : !IsAmbiguous(type));

    /// <summary>Whether two references have a type of this full name, as two apps' <c>Program</c> classes do.</summary>
    private bool IsAmbiguous(INamedTypeSymbol type)
    {
        var space = view.GetCompilationNamespace(type.ContainingNamespace);
        var sameName = space?.GetTypeMembers(type.Name, type.Arity) ?? [];
        return sameName.Count(other => view.IsSymbolAccessibleWithin(other, view.Assembly)) > 1;
    }

    private string WhereClause(ITypeParameterSymbol parameter)
    {
        var constraints = Constraints(parameter).ToList();
        return constraints.Count == 0 ? "" : $" where {TypeParameterNames.Of(parameter)} : {string.Join(", ", constraints)}";
    }

    // No constraint that is written here forbids null. It would only cause warnings,
    // and the compiler gives generic extension properties a notnull that their source lacks.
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
        var types = parameter.ConstraintTypes.Where(CanName).Select(Spell);
        return types.Prepend(primary).Append(last).OfType<string>();
    }
}
