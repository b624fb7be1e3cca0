namespace SafeTest.Build.References;

/// <summary>Picks the app among a test project's references, and records it and its content root in the test assembly.</summary>
internal static class AppChoice
{
    public static IEnumerable<BuildProblem> Record(IEnumerable<ReferencedProject> projects, string? choice, string sourceFile, out string? server)
    {
        server = null;
        var all = projects.OrderBy(project => project.Name, StringComparer.Ordinal).ToList();
        if (all.Find(project => project.IsBrowserApp && !project.HasBrowserHooks) is { } plain)
        {
            return [new(BuildProblem.NoHooksInBrowser, $"The WebAssembly project {plain.Name} is built without SafeTest, so no override or mount could reach the browser. Run: dotnet add \"{plain.ProjectFile}\" package SafeTest")];
        }

        // A WebAssembly project is an app of its own unless a server hosts it.
        var apps = all.FindAll(project => project.IsServer || (project.IsBrowserApp && !all.Any(server => server.HostsBrowserApp)));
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

        server = chosen.Where(app => app.IsServer).Select(app => app.Assembly).FirstOrDefault();
        GeneratedFile.WriteSource(sourceFile, chosen.Select(Attribute));
        return [];
    }

    private static bool IsNamed(ReferencedProject app, string name) =>
        new[] { app.Name, Path.GetFileName(app.ProjectFile), Path.GetFileNameWithoutExtension(app.Assembly) }.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static string Attribute(ReferencedProject app) =>
        $"[assembly: global::SafeTest.Hosting.AppUnderTest({GeneratedFile.Literal(Path.GetFileNameWithoutExtension(app.Assembly))}, {GeneratedFile.Literal(Path.GetDirectoryName(app.ProjectFile))}"
        + (app.IsBrowserApp || app.HostsBrowserApp ? ", RunsInBrowser = true" : "")
        + (app.IsBrowserApp ? $", StandaloneAssembly = {GeneratedFile.Literal(app.Assembly)}" : "")
        + ")]";
}
