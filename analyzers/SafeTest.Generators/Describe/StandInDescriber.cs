using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SafeTest.Generators.Describe;

/// <summary>Declares the members of a private type that the build lets a test use. Their code never runs.</summary>
internal sealed class StandInDescriber(TypeSpeller speller, StandIns standIns)
{
    public StandInModel Describe(INamedTypeSymbol type)
    {
        var name = standIns.NameOf(type)!;
        var members = type.GetMembers().Where(IsVisible).Select(member => Member(member, name));
        return new StandInModel(name, type.ToDisplayString(), $"public {Kind(type)} {name}", new(members.OfType<string>()));
    }

    private static string Kind(INamedTypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Enum)
        {
            return "enum";
        }

        var kind = type.IsValueType ? "struct" : "class";
        return type.IsRecord ? "record " + kind : kind;
    }

    private static bool IsVisible(ISymbol? member) =>
        member is { DeclaredAccessibility: Accessibility.Public or Accessibility.Internal, IsOverride: false };

    private static bool IsPlain(ITypeSymbol type) =>
        type is { IsRefLikeType: false, TypeKind: not (TypeKind.Pointer or TypeKind.FunctionPointer) };

    private static bool IsOrdinary(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, CanBeReferencedByName: true, Name: not nameof(Equals) };

    private static string Name(ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    private static string Accessors(IPropertySymbol property)
    {
        if (!IsVisible(property.SetMethod))
        {
            return "get;";
        }

        return property.SetMethod!.IsInitOnly ? "get; init;" : "get; set;";
    }

    private string? Member(ISymbol member, string typeName)
    {
        var modifiers = member.IsStatic ? "public static" : "public";
        if (member.ContainingType.TypeKind == TypeKind.Enum)
        {
            return member is IFieldSymbol ? Name(member) + "," : null;
        }

        return member switch
        {
            IFieldSymbol field when IsPlain(field.Type) => $"{modifiers} {speller.Spell(field.Type)} {Name(field)};",
            IPropertySymbol { IsIndexer: false } property when IsPlain(property.Type) =>
                $"{modifiers} {speller.Spell(property.Type)} {Name(property)} {{ {Accessors(property)} }}",
            IMethodSymbol { MethodKind: MethodKind.Constructor } method when CanDeclare(method) =>
                $"public {typeName}({Parameters(method)}) => throw null!;",
            IMethodSymbol method when IsOrdinary(method) && CanDeclare(method) =>
                $"{modifiers} {speller.Spell(method.ReturnType)} {Name(method)}({Parameters(method)}) => throw null!;",
            _ => null,
        };
    }

    private bool CanDeclare(IMethodSymbol method) =>
        !method.IsGenericMethod
        && Signatures.WhyNotCarried(method) is null
        && method.Parameters.All(parameter => speller.CanName(parameter.Type));

    private string Parameters(IMethodSymbol method) => string.Join(", ", method.Parameters.Select(Parameter));

    private string Parameter(IParameterSymbol parameter)
    {
        var modifier = parameter.IsParams ? "params " : PointDescriber.Modifier(parameter);
        var defaultValue = parameter.HasExplicitDefaultValue ? " = default!" : "";
        return $"{modifier}{speller.Spell(parameter.Type)} {Name(parameter)}{defaultValue}";
    }
}
