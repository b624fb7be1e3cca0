using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Mounts.Mvc;

/// <summary>The .cshtml files of the app and its libraries.</summary>
internal sealed class ViewFiles
{
    private const string Extension = ".cshtml";
    private const string ViewStart = "/_ViewStart" + Extension;
    private const int MostListed = 20;

    public ViewFiles(IServiceProvider services)
    {
        var views = new ViewsFeature();
        services.GetRequiredService<ApplicationPartManager>().PopulateFeature(views);
        var paths = views.ViewDescriptors.Select(view => view.RelativePath);
        Paths = [.. paths.Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.Ordinal)];
        Engine = services.GetRequiredService<IRazorViewEngine>();
    }

    public IRazorViewEngine Engine { get; }

    public IReadOnlyList<string> Paths { get; }

    /// <summary>From the file's own folder up to the root, which is the empty string.</summary>
    public static IEnumerable<string> FoldersAbove(string file)
    {
        for (var end = file.LastIndexOf('/'); end >= 0; end = file.LastIndexOf('/'))
        {
            file = file[..end];
            yield return file;
        }
    }

    /// <summary>Finds a view as the app would from one action or page, and failing that anywhere in the app.</summary>
    /// <param name="kind">What to call it in an error.</param>
    /// <param name="name">Its name or path.</param>
    /// <param name="context">The action or page.</param>
    public IRazorPage Find(string kind, string name, ActionContext context)
    {
        if ((At(name) ?? Engine.FindPage(context, name).Page) is { } found)
        {
            return found;
        }

        var extension = name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? "" : Extension;
        var ending = $"/{name.TrimStart('~', '/')}{extension}";
        var matches = Paths.Where(path => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)).ToList();
        return matches switch
        {
            [var only] => At(only)!,
            [] => throw new SafeTestException($"The app has no {kind} named '{name}'. {Suggest(kind, ending)}"),
            _ => throw new SafeTestException($"Several views are named '{name}'. Pass the path of one: {string.Join(", ", matches)}."),
        };
    }

    /// <summary>
    /// The <c>_ViewStart</c> pages of a view, outermost first. An app may keep its views in folders of its own choice.
    /// So if the view has none, these are the content's, and failing that the app's topmost.
    /// </summary>
    public IReadOnlyList<IRazorPage> ViewStarts(string view, string? content)
    {
        var topmost = Paths.Where(IsViewStartOutsideAreas).MinBy(path => path.Length);
        string?[] files = [view, content, topmost];
        return files.OfType<string>().Select(ViewStartsAbove).FirstOrDefault(pages => pages.Count > 0) ?? [];
    }

    private static bool IsViewStartOutsideAreas(string path) =>
        path.EndsWith(ViewStart, StringComparison.OrdinalIgnoreCase) && !path.StartsWith("/Areas/", StringComparison.OrdinalIgnoreCase);

    private static bool IsCandidate(string file, string wanted) =>
        !file.StartsWith("_View", StringComparison.Ordinal) && (file.StartsWith('_') || file == wanted);

    private List<IRazorPage> ViewStartsAbove(string file) =>
        [.. FoldersAbove(file).Reverse().Select(folder => At(folder + ViewStart)).OfType<IRazorPage>()];

    private IRazorPage? At(string path) => Engine.GetPage(null!, path).Page;

    private string Suggest(string kind, string ending)
    {
        var wanted = Path.GetFileName(ending);
        var likely = Paths
            .Where(path => IsCandidate(Path.GetFileName(path), wanted))
            .OrderByDescending(path => Path.GetFileName(path).TrimStart('_').AsSpan().CommonPrefixLength(wanted.TrimStart('_')))
            .ToList();
        if (likely is [])
        {
            return $"Pass the path of the {kind}'s {Extension} file from the project's folder.";
        }

        var more = likely.Count > MostListed ? $" and {likely.Count - MostListed} more" : "";
        return $"Pass the name or path of one that it has: {string.Join(", ", likely.Take(MostListed))}{more}.";
    }
}
