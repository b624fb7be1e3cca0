using Microsoft.CodeAnalysis;

namespace SafeTest.CodeFixes;

/// <summary>The reported node, with what a fix needs to know about it.</summary>
public sealed record FixSite(Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Model, Document Document, CancellationToken Cancellation)
{
    public SyntaxNode Root => Node.SyntaxTree.GetRoot(Cancellation);

    public string? Hint(string key) => Diagnostic.Properties.TryGetValue(key, out var hint) ? hint : null;
}
