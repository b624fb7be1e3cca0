using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SafeTest.Build.References;
using SafeTest.Generators;

namespace SafeTest.Weaving.Tests.Support;

/// <summary>The two ways in which the project Tests sees an app.</summary>
internal static class Views
{
    /// <summary>The app's source, after a design-time build has listed its test project.</summary>
    public static Compilation InEditor(this Compilation app)
    {
        Generation.Driver(new EditorAccessGenerator())
            .AddAdditionalTexts([new TestProjectList()])
            .WithUpdatedParseOptions(app.SyntaxTrees.First().Options)
            .RunGeneratorsAndUpdateCompilation(app, out var updated, out var diagnostics);
        Lines.AssertNone(diagnostics);
        return updated;
    }

    /// <summary>The copy of a woven app that a build compiles the tests against.</summary>
    public static MetadataReference Opened(this BuiltApp app)
    {
        var folder = Path.Combine(Path.GetDirectoryName(app.AssemblyPath)!, "opened");
        var copies = OpenedReferences.Write([app.AssemblyPath], [app.AssemblyPath, .. Sources.AppReferences], folder, Path.Combine(folder, "Access.g.cs"));
        return MetadataReference.CreateFromImage(File.ReadAllBytes(copies[app.AssemblyPath]));
    }

    private sealed class TestProjectList : AdditionalText
    {
        public override string Path => "SafeTest.TestProjects.txt";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From("Tests");
    }
}
