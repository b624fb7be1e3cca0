using System.Reflection;
using System.Text.RegularExpressions;

namespace SafeTest.Features.Snapshots.Baselines;

/// <summary>Finds the folder of a source file from the compiler's path for it, which may be mapped or from another machine.</summary>
internal static partial class SourceFolder
{
    // In the compiler's syntax, a doubled comma or equals sign stands for itself.
    [GeneratedRegex("(?<real>(?:[^,=]|,,|==)+)=(?<mapped>(?:[^,=]|,,|==)+)")]
    private static partial Regex Mapping { get; }

    public static string Of(string compiledPath, Assembly tests)
    {
        var pathMap = tests.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(metadata => metadata.Key == "SafeTest.PathMap");
        return Of(compiledPath, pathMap?.Value ?? "", AppContext.BaseDirectory);
    }

    public static string Of(string compiledPath, string pathMap, string outputFolder)
    {
        var path = (compiledPath ?? "").Replace('\\', '/');
        string[] builtPaths = [.. Unmapped(path, pathMap), path];
        var movedPaths = builtPaths.SelectMany(built => Moved(built, outputFolder));
        var file = builtPaths.Where(Path.IsPathFullyQualified).Concat(movedPaths).FirstOrDefault(File.Exists);
        if (file is null)
        {
            throw new SafeTestException(
                "Baselines lie beside the test's source file, "
                + $"and '{compiledPath}' is not on this machine, nor in a folder above {outputFolder}. "
                + "Run the tests from inside a checkout of their source, or build them there.");
        }

        return Path.GetDirectoryName(Path.GetFullPath(file))!;
    }

    private static IEnumerable<string> Unmapped(string path, string pathMap) =>
        from mapping in Mapping.Matches(pathMap)
        let mapped = Prefix(mapping.Groups["mapped"].Value)
        where path.StartsWith(mapped, StringComparison.Ordinal)
        orderby mapped.Length descending
        select Prefix(mapping.Groups["real"].Value) + path[mapped.Length..];

    private static string Prefix(string folder) => folder.Replace(",,", ",").Replace("==", "=").Replace('\\', '/').TrimEnd('/') + "/";

    // One CI job may build, and another run the output in its own checkout. So each end of the path is tried in each folder above
    // the output. An end keeps at least one folder, since a file's name alone could match another file.
    private static IEnumerable<string> Moved(string path, string outputFolder)
    {
        var segments = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        for (var skipped = 0; skipped < segments.Length - 1; skipped++)
        {
            for (var folder = outputFolder; folder is not null; folder = Path.GetDirectoryName(folder))
            {
                yield return Path.Join([folder, .. segments[skipped..]]);
            }
        }
    }
}
