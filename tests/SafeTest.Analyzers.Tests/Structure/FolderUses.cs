using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SafeTest.Analyzers.Tests.Structure;

/// <summary>Code in one folder names something that another folder declares.</summary>
internal sealed record FolderUse(string From, string To, string Example)
{
    public override string ToString() => $"{From} uses {To}: {Example}";
}

/// <summary>Finds which folders of a project use which. It binds the source, since a public type's namespace does not tell its folder.</summary>
internal static class FolderUses
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions Syntax = new(LanguageVersion.Preview);

    public static string SourceFolder { get; } = Path.Combine(
        typeof(FolderUses).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepoRoot").Value!,
        "src");

    public static IReadOnlyList<FolderUse> InProject(string project)
    {
        var root = Path.Combine(SourceFolder, project);
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
            .Order(StringComparer.Ordinal);
        return In(project, files.Select(path => (path, File.ReadAllText(Path.Combine(root, path)))));
    }

    public static IReadOnlyList<FolderUse> In(string project, IEnumerable<(string Path, string Text)> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Text, Syntax, file.Path)).ToList();
        var references = References.Loaded.Where(reference => Path.GetFileNameWithoutExtension(reference.Display) != project);
        var compilation = CSharpCompilation.Create(project, [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings, Syntax)], references);
        return [.. trees.SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree))).DistinctBy(use => (use.From, use.To))];
    }

    /// <summary>The uses from whose end a chain of uses leads back to their start.</summary>
    public static IEnumerable<FolderUse> InCircles(IReadOnlyList<FolderUse> uses) =>
        uses.Where(use => ReachedFrom(use.To, uses, []).Contains(use.From));

    private static HashSet<string> ReachedFrom(string folder, IReadOnlyList<FolderUse> uses, HashSet<string> reached)
    {
        foreach (var use in uses)
        {
            if (use.From == folder && reached.Add(use.To))
            {
                ReachedFrom(use.To, uses, reached);
            }
        }

        return reached;
    }

    private static IEnumerable<FolderUse> UsesIn(SemanticModel model) =>
        from name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is not (null or INamespaceSymbol)
        from declaration in symbol.OriginalDefinition.DeclaringSyntaxReferences
        where FolderOf(declaration.SyntaxTree) != FolderOf(model.SyntaxTree)
        select new FolderUse(FolderOf(model.SyntaxTree), FolderOf(declaration.SyntaxTree), $"{model.SyntaxTree.FilePath} names {symbol.Name}");

    private static string FolderOf(SyntaxTree file) => file.FilePath.Contains('/') ? file.FilePath[..file.FilePath.LastIndexOf('/')] : ".";
}
