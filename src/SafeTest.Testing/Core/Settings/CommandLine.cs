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
            var isOption = argument.StartsWith('-');
            var parts = argument.TrimStart('-').Split(['=', ':', ' '], 2);
            isInside = isOption ? parts[0].Equals(option, StringComparison.OrdinalIgnoreCase) : isInside;
            if (isInside && (isOption ? parts.ElementAtOrDefault(1) : argument)?.Trim() is { } value)
            {
                yield return value is ['"', .., '"'] or ['\'', .., '\''] ? value[1..^1] : value;
            }
        }
    }

    [GeneratedRegex("""(?:"[^"]*"|[^\s"])+""")]
    private static partial Regex Word();

    private IEnumerable<string> Expand(string argument) => argument.StartsWith('@') && Path.Combine(folder, argument[1..]) is var file && File.Exists(file)
        ? File.ReadLines(file).Where(line => !line.TrimStart().StartsWith('#')).SelectMany(line => Word().Matches(line)).Select(word => word.Value.Replace("\"", "", StringComparison.Ordinal))
        : [argument];
}
