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

/// <summary>Removes an <c>[Overridable]</c> that cannot work, or puts one that has arguments right.</summary>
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

        // What stood before the list, such as documentation, goes to what follows it, which brings its own indentation if it starts a line.
        var next = list.GetLastToken().GetNextToken();
        var before = list.GetLeadingTrivia();
        var kept = list.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia) && before.Count > 0 && before.Last().IsKind(SyntaxKind.WhitespaceTrivia) ? before.RemoveAt(before.Count - 1) : before;
        var tracked = root.TrackNodes(list);
        var moved = tracked.ReplaceToken(tracked.GetCurrentNode(list)!.GetLastToken().GetNextToken(), next.WithLeadingTrivia(kept.AddRange(next.LeadingTrivia)));
        return moved.RemoveNode(moved.GetCurrentNode(list)!, SyntaxRemoveOptions.KeepNoTrivia)!;
    }

    private static SyntaxNode MoveToAssembly(FixSite site, AttributeSyntax attribute)
    {
        // Outside its namespace and type, the names in the attribute may need more qualification.
        var qualified = Simplifier.Expand(attribute, site.Model, site.Document.Project.Solution.Workspace).WithoutTrivia().WithAdditionalAnnotations(Simplifier.Annotation);
        var list = AttributeList(AttributeTargetSpecifier(Token(SyntaxKind.AssemblyKeyword)), [qualified]).WithAdditionalAnnotations(Formatter.Annotation);
        return ((CompilationUnitSyntax)Remove(site.Root, attribute)).AddAttributeLists(list);
    }
}
