using System.Reflection;
using System.Text.RegularExpressions;

namespace SafeTest.Features.Snapshots.Baselines;

/// <summary>Finds the folder of a source file from the path that the compiler gave it, which may be mapped or from another machine.</summary>
internal static partial class SourceFolder
{
    // In the compiler's syntax, a doubled comma or equals sign stands for itself.
    [GeneratedRegex("(?<real>(?:[^,=]|,,|==)+)=(?<mapped>(?:[^,=]|,,|==)+)")]
    private static partial Regex Mapping { get; }

    public static string Of(string compiledPath, Assembly tests) => Of(
        compiledPath,
        tests.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(metadata => metadata.Key == "SafeTest.PathMap")?.Value ?? "",
        AppContext.BaseDirectory);

    public static string Of(string compiledPath, string pathMap, string outputFolder)
    {
        var path = (compiledPath ?? "").Replace('\\', '/');
        string[] built = [.. Unmapped(path, pathMap), path];
        var file = built.Where(Path.IsPathFullyQualified).Concat(built.SelectMany(each => Moved(each, outputFolder))).FirstOrDefault(File.Exists);
        return file is not null ? Path.GetDirectoryName(Path.GetFullPath(file))! : throw new SafeTestException(
            $"Baselines lie beside the test's source file, and '{compiledPath}' is not on this machine, nor in a folder above {outputFolder}. "
            + "Run the tests from inside a checkout of their source, or build them there.");
    }

    private static IEnumerable<string> Unmapped(string path, string pathMap) =>
        from mapping in Mapping.Matches(pathMap)
        let mapped = Prefix(mapping.Groups["mapped"].Value)
        where path.StartsWith(mapped, StringComparison.Ordinal)
        orderby mapped.Length descending
        select Prefix(mapping.Groups["real"].Value) + path[mapped.Length..];

    private static string Prefix(string folder) => folder.Replace(",,", ",").Replace("==", "=").Replace('\\', '/').TrimEnd('/') + "/";

    // One CI job builds, and another runs the output in its own checkout. A file's name alone is too little to know it by.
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
