using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SafeTest.Analyzers.AppCode;

/// <summary>Code inside <c>#if SAFETEST</c>, which a production build does not compile.</summary>
internal static class TestOnlyRegions
{
    public static bool Contain(SyntaxNode node)
    {
        var first = node.SyntaxTree.GetRoot().GetFirstDirective();
        for (var directive = first; directive?.SpanStart < node.SpanStart; directive = directive.GetNextDirective())
        {
            if (directive is ConditionalDirectiveTriviaSyntax branch && Guards(branch, node.SpanStart))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Guards(ConditionalDirectiveTriviaSyntax branch, int position)
    {
        var later = branch.GetRelatedDirectives().Where(other => other.SpanStart > branch.SpanStart).ToList();
        if (later.Count == 0 || position >= later[later.Count - 1].SpanStart)
        {
            return false;
        }

        // Code in a later branch is compiled only where this branch's condition is false.
        var isInThisBranch = position < later[0].SpanStart;
        return NeedsSymbol(branch.Condition, toBe: isInThisBranch);
    }

    /// <summary>Whether SAFETEST has to be defined for the condition to have the value <paramref name="toBe"/>.</summary>
    private static bool NeedsSymbol(ExpressionSyntax condition, bool toBe) => condition switch
    {
        IdentifierNameSyntax symbol => toBe && symbol.Identifier.Text == "SAFETEST",
        ParenthesizedExpressionSyntax group => NeedsSymbol(group.Expression, toBe),
        PrefixUnaryExpressionSyntax not => NeedsSymbol(not.Operand, !toBe),
        BinaryExpressionSyntax both when both.IsKind(toBe ? SyntaxKind.LogicalAndExpression : SyntaxKind.LogicalOrExpression) =>
            NeedsSymbol(both.Left, toBe) || NeedsSymbol(both.Right, toBe),
        _ => false,
    };
}
