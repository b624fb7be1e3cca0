using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SafeTest.JavaScript;

/// <summary>Children, a slot or a snippet. Write a string, a component, or several of those in square brackets.</summary>
[CollectionBuilder(typeof(JsContent), nameof(Create))]
public sealed record JsContent : JsObject
{
    private const string PartsKey = "$content";

    /// <summary>
    /// The whole app. A mount that has this in it wraps the app, as in <c>new Js.Theme { Children = JsContent.App }</c>.
    /// </summary>
    public static JsContent App { get; } = With("$app", true);

    /// <summary>Text, which is never read as HTML.</summary>
    public static implicit operator JsContent(string text) => With(PartsKey, new object[] { text });

    /// <summary>A nested component.</summary>
    public static implicit operator JsContent(JsComponent component) => With(PartsKey, new object[] { component });

    /// <summary>For collection expressions.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static JsContent Create(ReadOnlySpan<JsContent> parts) => With(PartsKey, parts.ToArray());

    /// <summary>For collection expressions, in which content is one part.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IEnumerator<JsContent> GetEnumerator()
    {
        yield return this;
    }

    private static JsContent With<T>(string key, T value)
    {
        var content = new JsContent();
        content.Set(key, value);
        return content;
    }
}
