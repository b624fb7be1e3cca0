using Mono.Cecil;

namespace SafeTest.Build.References;

internal sealed record ReferencedProject(string ProjectFile, string Assembly)
{
    public string Name => Path.GetFileNameWithoutExtension(ProjectFile);
}

/// <summary>Picks the app among a test project's references, and records it and its content root in the test assembly.</summary>
internal static class AppChoice
{
    public static IEnumerable<BuildProblem> Record(IEnumerable<ReferencedProject> projects, string? choice, string sourceFile)
    {
        var apps = projects.Where(IsWebApp).OrderBy(app => app.Name, StringComparer.Ordinal).ToList();
        var chosen = string.IsNullOrWhiteSpace(choice) ? apps : apps.FindAll(app => IsNamed(app, choice!.Trim()));
        var names = string.Join(", ", apps.Select(app => app.Name));
        if (chosen.Count > 1)
        {
            return [new(BuildProblem.UnclearApp, $"This test project references several web apps: {names}. Pick one in the test project's file, as in <SafeTestApp>{apps[0].Name}</SafeTestApp>.")];
        }

        if (chosen.Count == 0 && chosen != apps)
        {
            var known = apps.Count == 0 ? "It references none; add a project reference to the app." : $"It references: {names}.";
            return [new(BuildProblem.UnclearApp, $"SafeTestApp is '{choice}', which is not a web app that this test project references. {known}")];
        }

        GeneratedFile.WriteSource(sourceFile, chosen.Select(app =>
            $"[assembly: global::SafeTest.Hosting.AppUnderTest({GeneratedFile.Literal(Path.GetFileNameWithoutExtension(app.Assembly))}, {GeneratedFile.Literal(Path.GetDirectoryName(app.ProjectFile))})]"));
        return [];
    }

    private static bool IsNamed(ReferencedProject app, string name) =>
        new[] { app.Name, Path.GetFileName(app.ProjectFile), Path.GetFileNameWithoutExtension(app.Assembly) }.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static bool IsWebApp(ReferencedProject project)
    {
        // An editor's first look at a project comes before any build.
        if (!File.Exists(project.Assembly))
        {
            return false;
        }

        using var module = ModuleDefinition.ReadModule(project.Assembly, new ReaderParameters { InMemory = true });
        return module.EntryPoint is not null
            && !module.References("SafeTest.Testing")
            && (module.References("Microsoft.AspNetCore") || module.References("Microsoft.AspNetCore.Hosting"));
    }
}
