using System.Security.Cryptography;
using System.Text;
using SafeTest.Report.Format;
using Scriban;
using Scriban.Runtime;

namespace SafeTest.Report.Page;

/// <summary>Renders index.html, with its style and scripts inside, so that it is the only file that runs share.</summary>
internal static class ReportPage
{
    private static readonly string[] Scripts =
        ["elements.js", "data.js", "list.js", "comparison.js", "deepLink.js", "sections.js", "details.js", "main.js"];

    private static readonly string[] Styles = ["theme.css", "list.css", "details.css"];

    public static bool IsReport(string html) => html.Contains("name=\"generator\" content=\"SafeTest\"", StringComparison.Ordinal);

    public static string Render(IReadOnlyList<StoredRun> runs)
    {
        var script = string.Concat(Scripts.Select(Read));
        var style = string.Concat(Styles.Select(Read));
        var context = new TemplateContext { AutoIndent = false, LoopLimit = 0, LimitToString = 0, StrictVariables = true };
        context.PushGlobal(new ScriptObject
        {
            ["projects"] = string.Join(", ", runs.Select(run => run.Info.Project).Distinct()),
            ["sources"] = new ScriptArray(runs.Select(ResultsUrl)),
            ["missing"] = string.Join(" ", MissingShards.Of(runs)),
            ["script"] = script,
            ["script_hash"] = Hash(script),
            ["style"] = style,
            ["style_hash"] = Hash(style),
        });
        return Template.Parse(Read("index.html")).Render(context);
    }

    private static string ResultsUrl(StoredRun run) =>
        $"{ReportPaths.Runs}/{Uri.EscapeDataString(Path.GetFileName(run.Folder))}/{ReportPaths.ResultsScript}";

    private static string Hash(string text) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    // Line ends become LF, as they do in a browser before it checks a hash.
    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
