using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using SafeTest.Analyzers;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SafeTest.CodeFixes;

/// <summary>Removes an <c>[Overridable]</c> that cannot work, or corrects a mark that has stray arguments.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class MarkFix() : SafeTestFix(Ids.NoBody, Ids.CannotCarry, Ids.Misplaced)
{
    protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Node.FirstAncestorOrSelf<AttributeSyntax>() is not { } attribute)
        {
            yield break;
        }

        if (site.Hint(Hints.StrayArguments) is null)
        {
            yield return new("Remove [Overridable]", () => Remove(site.Root, attribute));
        }
        else
        {
            yield return new("Move [Overridable] to the assembly", () => MoveToAssembly(site, attribute));
            yield return new("Remove the arguments", () => site.Root.ReplaceNode(attribute, attribute.WithArgumentList(null)));
        }
    }

    private static SyntaxNode Remove(SyntaxNode root, AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        if (list.Attributes.Count > 1)
        {
            return root.ReplaceNode(list, list.WithAttributes(list.Attributes.Remove(attribute)));
        }

        var next = list.GetLastToken().GetNextToken();
        var nextWithTrivia = next.WithLeadingTrivia(TriviaToKeep(list).AddRange(next.LeadingTrivia));
        var tracked = root.TrackNodes(list);
        var trackedNext = tracked.GetCurrentNode(list)!.GetLastToken().GetNextToken();
        var moved = tracked.ReplaceToken(trackedNext, nextWithTrivia);
        return moved.RemoveNode(moved.GetCurrentNode(list)!, SyntaxRemoveOptions.KeepNoTrivia)!;
    }

    /// <summary>
    /// What stands before the list, such as documentation, moves to the next token.
    /// If that token starts a line, it has its own indentation, so the list's indentation is dropped.
    /// </summary>
    private static SyntaxTriviaList TriviaToKeep(AttributeListSyntax list)
    {
        var before = list.GetLeadingTrivia();
        var endsLine = list.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        var isIndented = before.Count > 0 && before.Last().IsKind(SyntaxKind.WhitespaceTrivia);
        return endsLine && isIndented ? before.RemoveAt(before.Count - 1) : before;
    }

    private static SyntaxNode MoveToAssembly(FixSite site, AttributeSyntax attribute)
    {
        // Outside its namespace and type, the names in the attribute may need more qualification.
        var qualified = Simplifier.Expand(attribute, site.Model, site.Document.Project.Solution.Workspace)
            .WithoutTrivia()
            .WithAdditionalAnnotations(Simplifier.Annotation);
        var target = AttributeTargetSpecifier(Token(SyntaxKind.AssemblyKeyword));
        var list = AttributeList(target, [qualified]).WithAdditionalAnnotations(Formatter.Annotation);
        var file = (CompilationUnitSyntax)Remove(site.Root, attribute);
        return file.AddAttributeLists(list);
    }
}
