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
        var attribute = site.Node.FirstAncestorOrSelf<AttributeSyntax>();
        var arguments = attribute?.ArgumentList?.Arguments.Select(argument => argument.Expression).ToList() ?? [];
        var typeOf = arguments.OfType<TypeOfExpressionSyntax>().FirstOrDefault();
        var name = arguments.Find(argument => argument != typeOf);
        if (typeOf is null || name is null)
        {
            yield break;
        }

        var type = typeOf.Type;
        if (site.Hint(Hints.DeclaringType) is { } declaring)
        {
            var replacement = ParseTypeName(declaring).WithTriviaFrom(type).WithAdditionalAnnotations(Simplifier.Annotation);
            yield return new("Name the type that declares the member", () => site.Root.ReplaceNode(type, replacement));
        }

        foreach (var near in site.Hint(Hints.NearNames)?.Split(',') ?? [])
        {
            yield return new($"Change to '{near}'", () => site.Root.ReplaceNode(name, Spell(site, type, near).WithTriviaFrom(name)));
        }
    }

    /// <summary>Uses <c>nameof</c>, or a string for a member that <c>nameof</c> cannot name, such as an indexer.</summary>
    private static ExpressionSyntax Spell(FixSite site, TypeSyntax type, string member)
    {
        var definition = site.Model.GetTypeInfo(type, site.Cancellation).Type?.OriginalDefinition;
        var hasThatName = definition is not null && !definition.GetMembers(member).IsEmpty;
        if (hasThatName && SyntaxFacts.GetKeywordKind(member) == SyntaxKind.None)
        {
            return ParseExpression($"nameof({type}.{member})");
        }

        return LiteralExpression(SyntaxKind.StringLiteralExpression, Literal(member));
    }
}
