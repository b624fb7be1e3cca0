using System.Text.RegularExpressions;

namespace SafeTest.Build.Editors;

/// <summary>
/// Finds the test projects that reference a project. An editor loads each project by itself, perhaps with no solution and before
/// any build. So this reads what a restore has left: a project's assets file lists all its references, direct or not.
/// </summary>
public static class TestProjectSearch
{
    private const string AssetsFile = "project.assets.json";

    // An editor waits for this search, so in a huge tree it ends after the nearest folders.
    private const int FolderLimit = 5000;

    /// <summary>The names that the test projects' assemblies can have.</summary>
    public static IReadOnlyList<string> Names(string project, string assetsFile)
    {
        var top = Top(new FileInfo(project).Directory);
        var names = NearestFirst(new FileInfo(assetsFile).Directory, top)
            .Take(FolderLimit)
            .Select(folder => Read(Path.Combine(folder.FullName, AssetsFile)))
            .Where(assets => assets.Contains("\"SafeTest.Testing/") && References(assets, project))
            .SelectMany(NamesIn);
        return [.. names.Where(name => name.Length > 0).Distinct().OrderBy(name => name, StringComparer.Ordinal)];
    }

    /// <summary>The outermost repository or solution folder around the project, or else the folder two levels up.</summary>
    private static DirectoryInfo Top(DirectoryInfo projectFolder)
    {
        // Listing a home folder's children makes macOS ask the user for permission.
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var above = Upwards(projectFolder).Skip(1).TakeWhile(folder => folder.Parent is not null && folder.FullName != home).ToList();
        var outermostRoot = above.LastOrDefault(folder => Entries(folder).Any(IsRootMarker));
        return outermostRoot ?? above.Take(2).LastOrDefault() ?? projectFolder;
    }

    private static bool IsRootMarker(FileSystemInfo entry) => entry.Name == ".git" || entry.Extension is ".sln" or ".slnx";

    private static IEnumerable<DirectoryInfo> Upwards(DirectoryInfo? folder)
    {
        for (var each = folder; each is not null; each = each.Parent)
        {
            yield return each;
        }
    }

    /// <summary>
    /// Starts at the project's own assets, not at the project. The other projects' assets are near them,
    /// even in a solution that puts all its output into one separate folder.
    /// </summary>
    private static IEnumerable<DirectoryInfo> NearestFirst(DirectoryInfo assetsFolder, DirectoryInfo top)
    {
        var inside = Upwards(assetsFolder).TakeWhile(folder => folder.FullName != top.FullName).ToList();
        var isOutsideTop = inside.LastOrDefault() is { Parent: null };
        var starts = isOutsideTop ? inside.Take(2) : inside;
        var seen = new HashSet<string>();
        foreach (var start in starts.Append(top))
        {
            var waiting = new Queue<DirectoryInfo>([start]);
            while (waiting.Count > 0)
            {
                var folder = waiting.Dequeue();
                if (seen.Add(folder.FullName))
                {
                    yield return folder;
                    Children(folder).ForEach(waiting.Enqueue);
                }
            }
        }
    }

    private static List<DirectoryInfo> Children(DirectoryInfo folder)
    {
        var entries = Entries(folder);
        return entries.Any(entry => entry.Name == AssetsFile) ? [] : [.. entries.OfType<DirectoryInfo>().Where(MayHoldProjects)];
    }

    private static bool MayHoldProjects(DirectoryInfo folder) =>
        folder.Name is not ("bin" or "node_modules" or "wwwroot" or ['.', ..]) && !folder.Attributes.HasFlag(FileAttributes.ReparsePoint);

    private static bool References(string assets, string project) => Values(assets, "msbuildProject")
        .Select(Path.GetFileName)
        .Contains(Path.GetFileName(project), StringComparer.OrdinalIgnoreCase);

    // A restore names a project after its assembly, unless it has a PackageId.
    private static IEnumerable<string> NamesIn(string assets) =>
        Values(assets, "projectName").Concat(Values(assets, "projectUniqueName").Select(Path.GetFileNameWithoutExtension));

    // MSBuild has no JSON reader that a task can count on in every host.
    private static IEnumerable<string> Values(string json, string key) => Regex.Matches(json, $@"""{key}"": *""((?:[^""\\]|\\.)*)""")
        .Cast<Match>()
        .Select(match => Regex.Unescape(match.Groups[1].Value));

    private static FileSystemInfo[] Entries(DirectoryInfo folder) => OrNothing(folder.GetFileSystemInfos) ?? [];

    private static string Read(string file)
    {
        if (!File.Exists(file))
        {
            return "";
        }

        return OrNothing(() => File.ReadAllText(file)) ?? "";
    }

    private static T? OrNothing<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The user may not read it, or a restore is writing it just now.
            return null;
        }
    }
}
