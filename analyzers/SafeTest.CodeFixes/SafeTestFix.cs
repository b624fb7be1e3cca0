using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SafeTest.CodeFixes;

/// <summary>What all the fixes share: each rewrites the one file that holds its diagnostic.</summary>
public abstract class SafeTestFix(params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = [.. ids];

    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var document = context.Document;
        if (await document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        var root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            foreach (var edit in Offer(new FixSite(diagnostic, node, model, document, context.CancellationToken)))
            {
                var action = CodeAction.Create(edit.Title, _ => Task.FromResult(document.WithSyntaxRoot(edit.NewRoot())), edit.Title);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    protected abstract IEnumerable<Edit> Offer(FixSite site);
}
