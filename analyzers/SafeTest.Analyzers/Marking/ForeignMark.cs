using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.Marking;

/// <summary>The rules for <c>[assembly: Overridable(type, name)]</c>.</summary>
internal static class ForeignMark
{
    public static Diagnostic? Check(AttributeSyntax attribute, IAssemblySymbol assembly)
    {
        var mark = assembly.OverridableMarks().FirstOrDefault(each => IsDeclaredBy(each, attribute));
        if (mark is null || mark.ConstructorArguments.Any(HasCompilerError))
        {
            return null;
        }

        var location = attribute.GetLocation();
        if (mark.ConstructorArguments is not [{ Value: INamedTypeSymbol type }, { Value: string name }])
        {
            return Diagnostic.Create(
                Rules.Misplaced,
                location,
                "On an assembly, [Overridable] needs a class, struct or interface and one of its members",
                "Name them, as in [assembly: Overridable(typeof(DateTime), nameof(DateTime.Now))]");
        }

        var methods = mark.ForeignMembers()
            .SelectMany(Marks.Methods)
            .Where(method => method.DeclaredAccessibility == Accessibility.Public)
            .ToList();
        if (methods.Count == 0)
        {
            var (advice, hints) = MissingMember.Explain(type, name);
            return Diagnostic.Create(Rules.NoForeignMember, location, hints, type.OriginalDefinition.ToDisplayString(), name, advice);
        }

        // One overload that can be carried is enough: the others stay as they are.
        if (methods.Any(method => Signatures.WhyNotCarried(method) is null))
        {
            return null;
        }

        return Diagnostic.Create(Rules.CannotCarry, location, methods[0].ShortName(), Signatures.WhyNotCarried(methods[0]), "");
    }

    private static bool IsDeclaredBy(AttributeData mark, AttributeSyntax attribute) =>
        mark.ApplicationSyntaxReference is { } source && source.SyntaxTree == attribute.SyntaxTree && source.Span == attribute.Span;

    private static bool HasCompilerError(TypedConstant argument) =>
        argument.Kind == TypedConstantKind.Error || argument.Value is IErrorTypeSymbol { IsUnboundGenericType: false };
}
