using System.Text.RegularExpressions;

namespace SafeTest.Core.Settings;

/// <summary>The arguments of a Microsoft.Testing.Platform program, with those in its response files.</summary>
internal sealed partial class CommandLine(IEnumerable<string> arguments, string folder)
{
    /// <summary>The values after each <c>--option</c>, <c>--option=</c> or <c>--option:</c>.</summary>
    public IEnumerable<string> Values(string option)
    {
        var isInside = false;
        foreach (var argument in arguments.SelectMany(Expand))
        {
            var value = argument;
            if (argument.StartsWith('-'))
            {
                var parts = argument.TrimStart('-').Split(['=', ':', ' '], 2);
                isInside = parts[0].Equals(option, StringComparison.OrdinalIgnoreCase);
                value = parts.ElementAtOrDefault(1);
            }

            if (isInside && value is not null)
            {
                yield return Unquote(value.Trim());
            }
        }
    }

    private static string Unquote(string value) => value is ['"', .., '"'] or ['\'', .., '\''] ? value[1..^1] : value;

    private static IEnumerable<string> ReadResponseFile(string file) => File.ReadLines(file)
        .Where(line => !line.TrimStart().StartsWith('#'))
        .SelectMany(line => Word().Matches(line))
        .Select(word => word.Value.Replace("\"", "", StringComparison.Ordinal));

    [GeneratedRegex("""(?:"[^"]*"|[^\s"])+""")]
    private static partial Regex Word();

    private IEnumerable<string> Expand(string argument)
    {
        if (!argument.StartsWith('@'))
        {
            return [argument];
        }

        var file = Path.Combine(folder, argument[1..]);
        return File.Exists(file) ? ReadResponseFile(file) : [argument];
    }
}
