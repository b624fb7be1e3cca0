using System.Text.RegularExpressions;

namespace SafeTest.Package.Tests.Support;

internal static class Snippets
{
    /// <summary>The C# and Razor blocks of a Markdown file.</summary>
    public static string[] In(string page) => [.. Regex.Matches(File.ReadAllText(page), "```(?:csharp|razor)\r?\n(.*?)```", RegexOptions.Singleline).Select(match => match.Groups[1].Value)];
}
