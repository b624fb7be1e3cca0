using System.Text.Encodings.Web;
using System.Text.RegularExpressions;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>Fills the named parts of pages.html. A template library would be one more version for the app to agree with.</summary>
internal static partial class Template
{
    private static readonly Dictionary<string, string> Parts = Part()
        .Matches(Read("pages.html"))
        .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value.Trim());

    public static string Read(string file)
    {
        using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd();
    }

    public static Markup Fill(string part, params (string Name, object? Value)[] values)
    {
        var html = Slot().Replace(Parts[part], slot =>
        {
            var name = slot.Groups[1].Value;
            return ToHtml(values.First(value => value.Name == name).Value);
        });
        return new Markup(html);
    }

    private static string ToHtml(object? value) => value switch
    {
        Markup markup => markup.Html,
        IEnumerable<Markup> several => string.Concat(several.Select(each => each.Html)),
        _ => HtmlEncoder.Default.Encode($"{value}"),
    };

    [GeneratedRegex("<!-- part: (\\w+) -->(.*?)(?=<!-- part: |\\z)", RegexOptions.Singleline)]
    private static partial Regex Part();

    [GeneratedRegex("{{(\\w+)}}")]
    private static partial Regex Slot();
}
