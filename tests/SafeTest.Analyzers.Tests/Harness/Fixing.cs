using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SafeTest.Analyzers.Tests.Harness;

/// <summary>Applies code fixes as an editor does.</summary>
internal static class Fixing
{
    /// <summary>Asserts what the fix of the first diagnostic gives, and that this compiles and has no diagnostic.</summary>
    public static async Task IsFixedToAsync(this Code code, Code expected, string? title = null)
    {
        using var workspace = new AdhocWorkspace();
        var (document, found) = await OpenAsync(workspace, code);
        var (_, action) = (await OfferedAsync(document, found[0])).Single(offer => title is null || offer.Action.Title == title);
        await AssertResultAsync(document, action, expected);
    }

    public static async Task IsAllFixedToAsync(this Code code, Code expected)
    {
        using var workspace = new AdhocWorkspace();
        var (document, found) = await OpenAsync(workspace, code);
        var (fix, first) = (await OfferedAsync(document, found[0])).Single();
        var all = new FixAllContext(document, fix, FixAllScope.Document, first.EquivalenceKey, fix.FixableDiagnosticIds, new Known(found), CancellationToken.None);
        await AssertResultAsync(document, (await fix.GetFixAllProvider()!.GetFixAsync(all))!, expected);
    }

    public static async Task HasNoFixAsync(this Code code)
    {
        using var workspace = new AdhocWorkspace();
        var (document, found) = await OpenAsync(workspace, code);
        Assert.IsNotEmpty(found);
        Assert.IsEmpty(await OfferedAsync(document, found[0]));
    }

    private static async Task<(Document Document, IReadOnlyList<Diagnostic> Found)> OpenAsync(AdhocWorkspace workspace, Code code)
    {
        var compilation = code.Compile();
        var project = workspace.AddProject(code.Name, LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options).WithParseOptions(compilation.SyntaxTrees[0].Options).AddMetadataReferences(code.References);
        var document = compilation.SyntaxTrees
            .Aggregate(project, (partial, tree) => partial.AddDocument(Path.GetFileName(tree.FilePath), tree.GetText(), filePath: tree.FilePath).Project)
            .Documents.First();
        return (document, await Code.AnalyzeAsync((await document.Project.GetCompilationAsync())!));
    }

    private static async Task<List<(CodeFixProvider Fix, CodeAction Action)>> OfferedAsync(Document document, Diagnostic diagnostic)
    {
        var offers = new List<(CodeFixProvider, CodeAction)>();
        foreach (var fix in Shipped.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await fix.RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => offers.Add((fix, action)), CancellationToken.None));
        }

        return offers;
    }

    private static async Task AssertResultAsync(Document document, CodeAction action, Code expected)
    {
        var change = (await action.GetOperationsAsync(CancellationToken.None)).OfType<ApplyChangesOperation>().Single();
        var text = await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync();
        Assert.AreEqual(expected.Source.ReplaceLineEndings(), text.ToString().ReplaceLineEndings());
        await expected.IsCleanAsync();
    }

    private sealed class Known(IEnumerable<Diagnostic> found) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) => Task.FromResult(found);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult<IEnumerable<Diagnostic>>([]);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(found);
    }
}
