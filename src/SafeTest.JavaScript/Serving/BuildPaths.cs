using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;
using SafeTest.AspNetCore.Mounting;

namespace SafeTest.JavaScript.Serving;

/// <summary>Says which file of the test build a path means.</summary>
/// <param name="build">The test build.</param>
/// <param name="pathBase">The app's path base, under which a front end without a base of its own lies too.</param>
internal sealed class BuildPaths(TestBuild build, string? pathBase)
{
    /// <summary>Where the browser has the front end, with a slash at each end.</summary>
    public string Root { get; } = build.Base == "/" ? $"{pathBase}/" : build.Base;

    /// <summary>The rest of a request's path after the front end's root. Null for a request outside it.</summary>
    public string? Within(HttpRequest request)
    {
        var paths = PublicPath.Candidates(request);
        string[] roots = [Root, build.Base];
        return roots.SelectMany(root => paths.Select(path => After(root, path))).FirstOrDefault(rest => rest is not null);
    }

    /// <summary>The file at a path within the build. A folder stands for its index.html.</summary>
    public IFileInfo? Find(string path)
    {
        var isFolder = path is "" or [.., '/'];
        var file = build.Files.GetFileInfo(isFolder ? path + TestBuild.Document : path);
        return file.Exists ? file : null;
    }

    /// <summary>
    /// Turns a path in the app's web root into one within the build. For the base /shop/app/, the app may keep the front end
    /// in wwwroot/shop/app, in wwwroot/app or in wwwroot, and have the rest as its path base or as a request path.
    /// </summary>
    public string FromWebRoot(string path)
    {
        var rooted = "/" + path.TrimStart('/');
        var folder = build.Base;
        while (After(folder, rooted) is null)
        {
            folder = folder[folder.IndexOf('/', 1)..];
        }

        return After(folder, rooted)!;
    }

    private static string? After(string root, string path)
    {
        if (path.StartsWith(root, StringComparison.OrdinalIgnoreCase))
        {
            return path[root.Length..];
        }

        return root.Equals(path + "/", StringComparison.OrdinalIgnoreCase) ? "" : null;
    }
}
