using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SafeTest.Analyzers;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SafeTest.CodeFixes;

/// <summary>Turns a read-only static that is initialized once into a property that is evaluated on each read.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ReadEachTimeFix() : SafeTestFix(Ids.CapturedOnce)
{
    protected override IEnumerable<Edit> Offer(FixSite site)
    {
        var initializer = site.Node.Ancestors()
            .TakeWhile(node => node is not AnonymousFunctionExpressionSyntax)
            .OfType<EqualsValueClauseSyntax>()
            .FirstOrDefault();
        if (initializer is null || HasIdentity(site, initializer.Value) || IsSetByConstructor(site, initializer.Parent!))
        {
            yield break;
        }

        var member = initializer.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        var isReadOnly = member.Modifiers.Any(SyntaxKind.ReadOnlyKeyword);
        var property = member switch
        {
            FieldDeclarationSyntax { AttributeLists: [], Declaration: { Variables: [var variable] } declaration } when isReadOnly =>
                Property(member, declaration.Type, variable.Identifier, initializer),
            PropertyDeclarationSyntax { AccessorList.Accessors: [{ AttributeLists: [], Body: null, ExpressionBody: null }] } auto =>
                Property(member, auto.Type, auto.Identifier, initializer),
            _ => null,
        };
        if (property is not null)
        {
            yield return new("Read it each time, in a property", () => site.Root.ReplaceNode(member, property));
        }
    }

    /// <summary>A new list, client or Lazy on each read would lose what the app put into the last one.</summary>
    private static bool HasIdentity(FixSite site, ExpressionSyntax value)
    {
        var type = site.Model.GetTypeInfo(value, site.Cancellation).ConvertedType;
        var isObject = type is { IsReferenceType: true, IsRecord: false, SpecialType: not SpecialType.System_String };
        var onlyReadsMember = value == site.Node || (value is MemberAccessExpressionSyntax access && access.Expression == site.Node);
        return isObject && !onlyReadsMember;
    }

    private static bool IsSetByConstructor(FixSite site, SyntaxNode declaration)
    {
        if (site.Model.GetDeclaredSymbol(declaration, site.Cancellation) is not { ContainingType: { } type } member)
        {
            return true;
        }

        return type.StaticConstructors
            .SelectMany(constructor => constructor.DeclaringSyntaxReferences)
            .SelectMany(constructor => constructor.GetSyntax(site.Cancellation).DescendantTokens())
            .Any(token => token.ValueText == member.Name);
    }

    private static PropertyDeclarationSyntax Property(
        MemberDeclarationSyntax member,
        TypeSyntax type,
        SyntaxToken name,
        EqualsValueClauseSyntax initializer)
    {
        var modifiers = member.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.ReadOnlyKeyword));
        var arrow = Token(SyntaxKind.EqualsGreaterThanToken).WithTriviaFrom(initializer.EqualsToken);
        var property = PropertyDeclaration(
            member.AttributeLists,
            TokenList(modifiers),
            type,
            explicitInterfaceSpecifier: null,
            name,
            accessorList: null,
            ArrowExpressionClause(arrow, initializer.Value),
            initializer: null,
            semicolonToken: member.GetLastToken());
        return property.WithLeadingTrivia(member.GetLeadingTrivia());
    }
}
