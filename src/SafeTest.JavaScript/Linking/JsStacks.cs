using System.Globalization;
using System.Text.RegularExpressions;
using SafeTest.JavaScript.Values;

namespace SafeTest.JavaScript.Linking;

/// <summary>Turns a browser's stack, which names places in the test build, into one that names the front end's source.</summary>
internal static partial class JsStacks
{
    private const int MostFrames = 50;

    public static JsStack Read(string stack, SourceMaps? sources)
    {
        var lines = new List<string>();
        string? location = null;
        foreach (var frame in stack.Split('\n').Select(line => Frame().Match(line)).Where(match => match.Success).Take(MostFrames))
        {
            var url = frame.Groups["url"].Value;
            var line = Number(frame.Groups["line"]);
            var name = frame.Groups["name"].Length > 0 ? frame.Groups["name"].Value : "<anonymous>";
            if (sources?.Find(url, line, Number(frame.Groups["column"])) is not { } source)
            {
                lines.Add($"   at {name}() in {url}:line {line}");
            }
            else if (!SourceMaps.IsRuntime(source.File))
            {
                location ??= sources.OwnPath(source.File) is { } path ? $"{path}:{source.Line}" : null;
                lines.Add($"   at {name}() in {source.File}:line {source.Line}");
            }
        }

        return new(string.Join(Environment.NewLine, lines), location);
    }

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    // Chromium writes "at name (url:1:2)" or "at url:1:2". Firefox and WebKit write "name@url:1:2".
    [GeneratedRegex(
        @"^(?:\s+at (?:(?<name>.*?) \(|async )?|(?<name>[^@\s]*(?: code)?)@)"
            + @"(?<url>https?://\S+?):(?<line>[0-9]{1,9}):(?<column>[0-9]{1,9})\)?$",
        RegexOptions.NonBacktracking)]
    private static partial Regex Frame();
}
