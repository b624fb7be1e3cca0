using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace SafeTest.Analyzers.Tests.Harness;

/// <summary>Source in which <c>[|</c> and <c>|]</c> enclose each expected diagnostic.</summary>
internal sealed partial record Markup(string Text, IReadOnlyList<TextSpan> Spans)
{
    public static Markup Parse(string source) => new(
        Marked().Replace(source, "$1"),
        [.. Marked().Matches(source).Select((match, earlier) => new TextSpan(match.Index - (earlier * "[||]".Length), match.Groups[1].Length))]);

    [GeneratedRegex(@"\[\|(.*?)\|\]", RegexOptions.Singleline)]
    private static partial Regex Marked();
}
