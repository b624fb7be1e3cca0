using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using SafeTest.JavaScript.Values;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;

namespace SafeTest.JavaScript.Linking;

/// <summary>Writes one value for a page. What came from that page goes as a reference, and so keeps its identity.</summary>
internal sealed class JsWriter(JsCodec codec, string subject)
{
    private readonly Dictionary<JsValue, int> written = new(ReferenceEqualityComparer.Instance);
    private readonly List<string> path = [];

    private string Path => string.Concat(path).TrimStart('.');

    private string Place => path is [] ? subject : $"{subject}, at {Path},";

    public JsonNode? Write(JsValue value)
    {
        if (IdInPage(value) is { } id)
        {
            return Tagged("ref", "id", id);
        }

        if (written.TryGetValue(value, out var earlier))
        {
            return Tagged("again", "id", earlier);
        }

        return value.Kind switch
        {
            JsKind.Undefined => new JsonObject { ["$"] = "undefined" },
            JsKind.Null => null,
            JsKind.Boolean => (bool)value.Content!,
            JsKind.Number => Number((double)value.Content!),
            JsKind.String => Text((string)value.Content!),
            JsKind.BigInt => Tagged("bigint", "text", ((BigInteger)value.Content!).ToString(CultureInfo.InvariantCulture)),
            JsKind.Date => Tagged("date", "time", ((DateTimeOffset)value.Content!).ToUnixTimeMilliseconds()),
            JsKind.Bytes => Tagged("bytes", "base64", Convert.ToBase64String((byte[])value.Content!)),
            JsKind.Array or JsKind.Set or JsKind.Map or JsKind.Object or JsKind.Error => Container(value),
            _ when value.Handle is not null => throw OfAnotherPage(value),
            JsKind.Function => Function((Delegate)value.Content!),
            JsKind.Promise or JsKind.AbortSignal => Live(value),
            _ => throw new BoundaryException(
                $"{Place} is {value.Content}, which cannot go to the page. Give plain data, a delegate or a task in its place."),
        };
    }

    private static JsonObject Tagged(string tag, string field, JsonNode? value) => new() { ["$"] = tag, [field] = value };

    private static JsonNode Number(double number)
    {
        var isNegativeZero = number == 0 && double.IsNegative(number);
        return double.IsFinite(number) && !isNegativeZero ? number : Tagged("number", "text", JsText.Number(number));
    }

    // JSON would put U+FFFD in place of half a surrogate pair.
    private static JsonNode Text(string text)
    {
        var isWellFormed = !text.AsSpan().ContainsAnyInRange('\ud800', '\udfff') || string.Concat(text.EnumerateRunes()) == text;
        return isWellFormed ? text : Tagged("text", "units", text.Select(unit => (JsonNode)(int)unit).ToJson());
    }

    private int? IdInPage(JsValue? value) => value?.Handle is { } handle && handle.Page == codec.Link ? handle.Id : null;

    private BoundaryException OfAnotherPage(JsValue value) => new(
        $"{Place} is {JsText.Line(value)} of another page, or of this page before it was loaded again. Take it from this page's own call.");

    private JsonObject Container(JsValue value)
    {
        if (path.Count > Wire.MostDepth)
        {
            throw new BoundaryException($"{subject} is more than {Wire.MostDepth} levels deep, and cannot go to the page.");
        }

        var id = written[value] = written.Count;
        var node = Tagged(value.Kind.ToString().ToLowerInvariant(), "id", id);
        switch (value.Kind)
        {
            case JsKind.Array or JsKind.Set:
                node["items"] = value.Items.Select((item, index) => Part($"[{index}]", item)).ToJson();
                break;
            case JsKind.Map:
                node["entries"] = value.Entries.Select(Entry).ToJson();
                break;
            default:
                AddFields(node, value);
                break;
        }

        return node;
    }

    private void AddFields(JsonObject node, JsValue value)
    {
        IEnumerable<KeyValuePair<string, JsValue>> fields = value.Fields;
        if (IdInPage(value.Base) is { } from)
        {
            var before = value.Base!.NewCopy().Fields;
            fields = fields.Where(field => !ReferenceEquals(field.Value, before.GetValueOrDefault(field.Key)));
            node["from"] = from;
        }
        else if (value.Base is { Kind: JsKind.Opaque } opaque)
        {
            throw OfAnotherPage(opaque);
        }

        if (value.Cause is { } cause)
        {
            node["own"] = codec.NumberOf(cause);
        }

        node["fields"] = fields.Select(field => new JsonArray(field.Key, Part($".{field.Key}", field.Value))).ToJson();
    }

    private JsonArray Entry((JsValue Key, JsValue Value) entry)
    {
        var step = $"[{JsText.Line(entry.Key)}]";
        return new(Part(step, entry.Key), Part(step, entry.Value));
    }

    private JsonNode? Part(string step, JsValue value)
    {
        path.Add(step);
        var node = Write(value);
        path.RemoveAt(path.Count - 1);
        return node;
    }

    private JsonObject Function(Delegate function)
    {
        var name = path is [] ? "a callback" : $"the callback '{path[^1].TrimStart('.')}'";
        var node = Tagged("function", "id", codec.NumberOf(function, name));
        node["arity"] = JsFunctions.SignatureOf(function.GetType()).GetParameters().Length;
        return node;
    }

    private JsonObject Live(JsValue value)
    {
        var node = codec.WriteLive(value.Content!, Place);
        var hasResult = node["of"] is not null;
        node.Remove("of");
        node.Remove("isValueTask");
        node["$"] = value.Kind == JsKind.Promise ? "promise" : "signal";
        return value.Kind == JsKind.Promise && !hasResult ? JsCodec.Optional(node) : node;
    }
}
