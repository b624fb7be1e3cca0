namespace SafeTest.Build.References;

/// <summary>Picks the app among a test project's references, and records it and its content root in the test assembly.</summary>
internal static class AppChoice
{
    public static IEnumerable<BuildProblem> Record(
        IEnumerable<ReferencedProject> projects,
        string? choice,
        string sourceFile,
        out string? server)
    {
        server = null;
        var all = projects.OrderBy(project => project.Name, StringComparer.Ordinal).ToList();
        if (all.Find(project => project.IsBrowserApp && !project.HasBrowserHooks) is { } plain)
        {
            var message = $"The WebAssembly project {plain.Name} is built without SafeTest, "
                + "so no override or mount could reach the browser. "
                + $"Run: dotnet add \"{plain.ProjectFile}\" package SafeTest";
            return [new(BuildProblem.NoHooksInBrowser, message)];
        }

        // A WebAssembly project is an app of its own unless a server hosts it.
        var isBrowserAppHosted = all.Any(project => project.HostsBrowserApp);
        var apps = all.FindAll(project => project.IsServer || (project.IsBrowserApp && !isBrowserAppHosted));
        var hasChoice = !string.IsNullOrWhiteSpace(choice);
        var chosen = hasChoice ? apps.FindAll(app => IsNamed(app, choice!.Trim())) : apps;
        var names = string.Join(", ", apps.Select(app => app.Name));
        if (chosen.Count > 1)
        {
            var message = $"This test project references several web apps: {names}. "
                + $"Pick one in the test project's file, as in <SafeTestApp>{apps[0].Name}</SafeTestApp>.";
            return [new(BuildProblem.UnclearApp, message)];
        }

        if (chosen.Count == 0 && hasChoice)
        {
            var known = apps.Count == 0 ? "It references none; add a project reference to the app." : $"It references: {names}.";
            var message = $"SafeTestApp is '{choice}', which is not a web app that this test project references. {known}";
            return [new(BuildProblem.UnclearApp, message)];
        }

        server = chosen.Find(app => app.IsServer)?.Assembly;
        GeneratedFile.WriteSource(sourceFile, chosen.Select(Attribute));
        return [];
    }

    private static bool IsNamed(ReferencedProject app, string name)
    {
        string[] names = [app.Name, Path.GetFileName(app.ProjectFile), Path.GetFileNameWithoutExtension(app.Assembly)];
        return names.Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    private static string Attribute(ReferencedProject app)
    {
        List<string> arguments =
        [
            GeneratedFile.Literal(Path.GetFileNameWithoutExtension(app.Assembly)),
            GeneratedFile.Literal(Path.GetDirectoryName(app.ProjectFile)),
        ];
        if (app.IsBrowserApp || app.HostsBrowserApp)
        {
            arguments.Add("RunsInBrowser = true");
        }

        if (app.IsBrowserApp)
        {
            arguments.Add($"StandaloneAssembly = {GeneratedFile.Literal(app.Assembly)}");
        }

        return $"[assembly: global::SafeTest.Hosting.AppUnderTest({string.Join(", ", arguments)})]";
    }
}
