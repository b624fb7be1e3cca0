using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.MSBuild;
using Microsoft.CodeAnalysis.Text;

namespace SafeTest.Package.Tests.Editors;

/// <summary>Loads the project Tests as an editor does: by design-time builds, with the source of its references.</summary>
internal static class Editor
{
    public static async Task<Solution> OpenAsync(Support.Workspace work, string configuration = "Debug")
    {
        using var workspace = MSBuildWorkspace.Create(new Dictionary<string, string> { ["Configuration"] = configuration });
        var tests = await workspace.OpenProjectAsync(work["Tests/Tests.csproj"]);
        Assert.IsEmpty(workspace.Diagnostics, string.Join('\n', workspace.Diagnostics));
        return tests.Solution;
    }

    public static Project Project(this Solution solution, string name) =>
        solution.Projects.Single(project => Path.GetFileNameWithoutExtension(project.FilePath) == name);

    /// <summary>The names of the projects whose source the tests see.</summary>
    public static string LiveReferences(this Solution solution) =>
        string.Join(' ', solution.Project("Tests").ProjectReferences.Select(reference => solution.GetProject(reference.ProjectId).Name).Order());

    /// <summary>Changes a file in the editor alone.</summary>
    public static async Task<Solution> TypeAsync(this Solution solution, string file, string before, string after)
    {
        var text = await solution.TextAsync(file);
        Assert.Contains(before, text);
        return solution.WithDocumentText(solution.Document(file).Id, SourceText.From(text.Replace(before, after, StringComparison.Ordinal)));
    }

    public static async Task<string> TextAsync(this Solution solution, string file) => (await solution.Document(file).GetTextAsync()).ToString();

    /// <summary>What the compiler and SafeTest's analyzers would underline, in any project.</summary>
    public static async Task<List<Diagnostic>> ProblemsAsync(this Solution solution)
    {
        var problems = new List<Diagnostic>();
        foreach (var project in solution.Projects)
        {
            var analyzers = project.AnalyzerReferences
                .Where(each => each.Display == "SafeTest.Analyzers")
                .SelectMany(each => each.GetAnalyzers(project.Language));
            var compilation = await project.GetCompilationAsync();
            problems.AddRange(await compilation.WithAnalyzers([.. analyzers], project.AnalyzerOptions).GetAllDiagnosticsAsync());
        }

        return problems.FindAll(problem => problem.Severity != DiagnosticSeverity.Hidden);
    }

    public static async Task AssertNoProblemsAsync(this Solution solution)
    {
        var problems = await solution.ProblemsAsync();
        Assert.IsEmpty(problems, string.Join('\n', problems));
    }

    private static Document Document(this Solution solution, string file) =>
        solution.Projects.SelectMany(project => project.Documents).Single(document => document.Name == file);
}
