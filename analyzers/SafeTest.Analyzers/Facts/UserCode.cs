using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SafeTest.Analyzers.Facts;

/// <summary>Warnings are for code that the user can change: a source file, or what a generator copied from one, as Razor does.</summary>
internal static class UserCode
{
    public static bool IsUserCode(this OperationAnalysisContext context) => !context.IsGeneratedCode || IsCopied(context.Operation.Syntax);

    public static bool IsUserCode(this SyntaxNodeAnalysisContext context) => !context.IsGeneratedCode || IsCopied(context.Node);

    private static bool IsCopied(SyntaxNode node) =>
        node.SyntaxTree.GetLineVisibility(node.SpanStart) != LineVisibility.Hidden
        && node.GetLocation().GetMappedLineSpan().HasMappedPath;
}
