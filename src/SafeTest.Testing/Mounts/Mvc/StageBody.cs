using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using SafeTest.Blazor.Staging;

namespace SafeTest.Mounts.Mvc;

/// <summary>What a layout's <c>RenderBody()</c> writes: the mount, inside the element that the test gets the locator of.</summary>
/// <param name="content">The partial view or view component.</param>
/// <param name="chooseLayout">Given the layout that <c>_ViewStart</c> has set, returns the one to use.</param>
internal sealed partial class StageBody(FoundContent content, Func<string?, string?> chooseLayout) : RazorPage<object>, IRazorPage
{
    IDictionary<string, RenderAsyncDelegate> IRazorPage.SectionWriters { get; } = new EmptySections();

    public override async Task ExecuteAsync()
    {
        Layout = chooseLayout(Layout);
        if (string.IsNullOrEmpty(Layout))
        {
            // Without it the browser lays the page out in quirks mode.
            WriteLiteral("<!DOCTYPE html>");
        }

        using var html = new StringWriter();
        var rendered = await content.RenderAsync(ViewContext);
        rendered.WriteTo(html, HtmlEncoder);
        Write(Wrap(html.ToString()));
    }

    // A part of a table gets a table around it. An HTML parser drops such a part anywhere else, and moves a slot out of a table.
    private static IHtmlContent Wrap(string html)
    {
        string[] innermostFirst = FirstTag().Match(html).Groups[1].Value.ToLowerInvariant() switch
        {
            "td" or "th" => ["tr", "tbody", "table"],
            "tr" => ["tbody", "table"],
            "thead" or "tbody" or "tfoot" or "caption" or "colgroup" => ["table"],
            _ => ["slot"],
        };
        var root = Around(new HtmlString(html), innermostFirst[0]);
        root.Attributes[Stage.RootAttribute] = "";
        return innermostFirst.Skip(1).Aggregate(root, Around);
    }

    private static TagBuilder Around(IHtmlContent inner, string tag)
    {
        var element = new TagBuilder(tag);
        element.InnerHtml.AppendHtml(inner);
        return element;
    }

    [GeneratedRegex(@"\A(?>\s|<!--.*?-->)*<([\w-]+)", RegexOptions.Singleline)]
    private static partial Regex FirstTag();

    /// <summary>Answers with an empty section for any name, since a layout may require a section and a partial cannot define one.</summary>
    private sealed class EmptySections : Dictionary<string, RenderAsyncDelegate>, IDictionary<string, RenderAsyncDelegate>
    {
        bool IDictionary<string, RenderAsyncDelegate>.TryGetValue(string key, out RenderAsyncDelegate value)
        {
            value = () => Task.CompletedTask;
            return true;
        }
    }
}
