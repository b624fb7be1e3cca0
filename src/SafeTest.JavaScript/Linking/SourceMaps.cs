using System.Collections.Concurrent;

namespace SafeTest.JavaScript.Linking;

/// <summary>The source maps of one test build. A page's address only chooses among them, and never becomes a path.</summary>
internal sealed class SourceMaps
{
    private const string Extension = ".map";

    private static readonly ConcurrentDictionary<(string, string), SourceMaps> Known = new();

    private readonly string frontEnd;
    private readonly Lazy<List<(string Script, Lazy<SourceMap> Map)>> maps;

    private SourceMaps(string build, string frontEnd)
    {
        this.frontEnd = frontEnd;
        maps = new(() => List(build));
    }

    /// <param name="build">The folder that is served.</param>
    /// <param name="frontEnd">The folder of the front end's source.</param>
    public static SourceMaps Of(string build, string frontEnd) => Known.GetOrAdd((build, frontEnd), _ => new(build, frontEnd));

    /// <summary>Whether a file is SafeTest's own part of the page, whose frames would only hide the app's.</summary>
    public static bool IsRuntime(string file) => file.Replace('\\', '/').Contains("/tools/node/browser/", StringComparison.Ordinal);

    /// <summary>Lines and columns count from 1.</summary>
    public (string File, int Line)? Find(string url, int line, int column)
    {
        var path = Uri.TryCreate(url, UriKind.Absolute, out var address) ? Uri.UnescapeDataString(address.AbsolutePath) : "";
        return maps.Value.Find(each => path.EndsWith(each.Script, StringComparison.Ordinal)).Map?.Value.Find(line, column);
    }

    /// <returns>The file's path from the front end's folder, or null for a library's file.</returns>
    public string? OwnPath(string file)
    {
        var path = Path.GetRelativePath(frontEnd, file).Replace('\\', '/');
        return path.Split('/').Contains("node_modules") ? null : path;
    }

    private static List<(string, Lazy<SourceMap>)> List(string build) =>
    [
        .. from file in Directory.Exists(build) ? Directory.GetFiles(build, "*" + Extension, SearchOption.AllDirectories) : []
           let script = "/" + Path.GetRelativePath(build, file).Replace('\\', '/')[..^Extension.Length]
           orderby script.Length descending
           select (script, new Lazy<SourceMap>(() => SourceMap.Read(file))),
    ];
}
