using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using SafeTest.Analyzers;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SafeTest.CodeFixes;

/// <summary>Corrects the member's name or its type in an <c>[assembly: Overridable]</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ForeignMemberFix() : SafeTestFix(Ids.NoForeignMember)
{
    protected override IEnumerable<Edit> Offer(FixSite site)
    {
        var arguments = site.Node.FirstAncestorOrSelf<AttributeSyntax>()?.ArgumentList?.Arguments.Select(argument => argument.Expression).ToList() ?? [];
        if (arguments.OfType<TypeOfExpressionSyntax>().FirstOrDefault() is not { Type: var type } typeOf || arguments.Find(argument => argument != typeOf) is not { } name)
        {
            yield break;
        }

        if (site.Hint(Hints.DeclaringType) is { } declaring)
        {
            yield return new("Name the type that declares the member", () => site.Root.ReplaceNode(type, ParseTypeName(declaring).WithTriviaFrom(type).WithAdditionalAnnotations(Simplifier.Annotation)));
        }

        foreach (var near in site.Hint(Hints.NearNames)?.Split(',') ?? [])
        {
            yield return new($"Change to '{near}'", () => site.Root.ReplaceNode(name, Spell(site, type, near).WithTriviaFrom(name)));
        }
    }

    /// <summary><c>nameof</c> where it can name the member, as it cannot an indexer.</summary>
    private static ExpressionSyntax Spell(FixSite site, TypeSyntax type, string member) =>
        site.Model.GetTypeInfo(type, site.Cancellation).Type?.OriginalDefinition.GetMembers(member).IsEmpty == false && SyntaxFacts.GetKeywordKind(member) == SyntaxKind.None
            ? ParseExpression($"nameof({type}.{member})")
            : LiteralExpression(SyntaxKind.StringLiteralExpression, Literal(member));
}
