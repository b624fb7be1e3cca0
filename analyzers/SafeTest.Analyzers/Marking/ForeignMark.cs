using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.Marking;

/// <summary>The rules for <c>[assembly: Overridable(type, name)]</c>.</summary>
internal static class ForeignMark
{
    public static Diagnostic? Check(AttributeSyntax attribute, IAssemblySymbol assembly)
    {
        var mark = assembly.OverridableMarks().FirstOrDefault(each =>
            each.ApplicationSyntaxReference is { } source && source.SyntaxTree == attribute.SyntaxTree && source.Span == attribute.Span);
        if (mark is null || mark.ConstructorArguments.Any(argument => argument.Kind == TypedConstantKind.Error || argument.Value is IErrorTypeSymbol { IsUnboundGenericType: false }))
        {
            return null;
        }

        if (mark.ConstructorArguments is not [{ Value: INamedTypeSymbol type }, { Value: string name }])
        {
            return Diagnostic.Create(
                Rules.Misplaced,
                attribute.GetLocation(),
                "On an assembly, [Overridable] needs a class, struct or interface and one of its members",
                "Name them, as in [assembly: Overridable(typeof(DateTime), nameof(DateTime.Now))]");
        }

        var methods = mark.ForeignMembers().SelectMany(Marks.Methods).Where(method => method.DeclaredAccessibility == Accessibility.Public).ToList();
        if (methods.Count == 0)
        {
            var (advice, hints) = MissingMember.Explain(type, name);
            return Diagnostic.Create(Rules.NoForeignMember, attribute.GetLocation(), hints, type.OriginalDefinition.ToDisplayString(), name, advice);
        }

        // One overload that can be carried is enough: the others stay as they are.
        return methods.All(method => Signatures.WhyNotCarried(method) is not null)
            ? Diagnostic.Create(Rules.CannotCarry, attribute.GetLocation(), methods[0].ShortName(), Signatures.WhyNotCarried(methods[0]), "")
            : null;
    }
}
