using System.Text.RegularExpressions;

namespace SafeTest.Build.Runners;

/// <summary>Collects what is wrong with a project's packages, and the steps that put it right.</summary>
internal sealed class Repair(TestProject project)
{
    private readonly List<string> causes = [];
    private readonly List<string> edits = [];
    private readonly List<string> removals = [];
    private readonly List<string> additions = [];

    public bool IsNeeded => causes.Count > 0;

    /// <summary>
    /// One line, which ends in the commands so that they can be copied. A semicolon joins commands in both sh and PowerShell.
    /// </summary>
    public string Message
    {
        get
        {
            var commands = string.Join("; ", removals.Concat(additions).Distinct());
            var sentences = causes.Concat(edits).Distinct();
            return string.Join(" ", commands == "" ? sentences : sentences.Append($"Run: {commands}"));
        }
    }

    public void Because(string cause) => causes.Add(cause);

    public void Edit(string advice) => edits.Add(advice);

    /// <summary>
    /// References a package in this version. Each command restores, so a package has to be added before those that depend on it.
    /// </summary>
    public void Add(string name, string version)
    {
        if (ImportedFileOf(name) is { } file)
        {
            Edit($"Raise {name}, which {file} references, to {version}.");
            return;
        }

        additions.Add($"dotnet add {Quote(project.File)} package {name} --version {version}");
    }

    /// <summary>
    /// Raises a package that the project references or pins in a lower version.
    /// NuGet would refuse the lower version beside a package that needs a higher one.
    /// </summary>
    public void Raise(string name, string version)
    {
        var isChosen = project.References.ContainsKey(name) || project.Pinned.Contains(name, StringComparer.OrdinalIgnoreCase);
        if (isChosen && project.Packages[name]?.Version < Version.Parse(version.Split('-')[0]))
        {
            Add(name, version);
        }
    }

    /// <summary>Removes each reference that brings a package.</summary>
    public void Remove(RestoredPackage package)
    {
        foreach (var name in project.References.Keys.Where(name => project.Packages.Brings(name, package)))
        {
            if (ImportedFileOf(name) is { } file)
            {
                Edit($"Remove {name} from {file}.");
            }
            else
            {
                removals.Add($"dotnet remove {Quote(project.File)} package {name}");
            }
        }

        foreach (var other in project.Packages.All.Where(other => other.IsProject && project.Packages.Brings(other.Name, package)))
        {
            Edit($"Make the same change in the project {other.Name}.");
        }
    }

    // Forward slashes and single quotes mean the same in sh and PowerShell.
    private static string Quote(string file)
    {
        var path = file.Replace(Path.DirectorySeparatorChar, '/');
        if (Regex.IsMatch(path, @"^[\w./:-]+$"))
        {
            return path;
        }

        return path.IndexOfAny(['$', '`', '"', '!']) < 0 ? $"\"{path}\"" : $"'{path}'";
    }

    // The commands cannot change a file that the project imports.
    private string? ImportedFileOf(string name)
    {
        if (!project.References.TryGetValue(name, out var file) || file.Equals(project.File, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return file;
    }
}
