using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.JavaScript.Values;
using SafeTest.Protocol.Messages;

namespace SafeTest.JavaScript.Linking;

/// <summary>Reads one value from a page. It builds nothing but <see cref="JsValue"/>s, whatever the page sends.</summary>
internal sealed class JsReader(JsCodec codec, string subject)
{
    private readonly Dictionary<int, JsValue> read = [];

    public JsValue Read(JsonNode? node)
    {
        try
        {
            return Read(node, owner: null);
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or ArgumentException or KeyNotFoundException)
        {
            throw new BoundaryException($"{subject} came in a form that this version of SafeTest does not know.", error);
        }
    }

    private static JsonNode Field(JsonNode node, string name) => node[name] ?? throw new FormatException($"'{name}' is missing.");

    private static IEnumerable<(JsonNode? First, JsonNode? Second)> Pairs(JsonNode node, string name) =>
        Field(node, name).AsArray().Select(pair => pair is JsonArray and [var first, var second]
            ? (first, second)
            : throw new FormatException($"'{name}' holds something other than pairs."));

    private static string Text(JsonNode node, string name) => (string)Field(node, name)!;

    private JsValue Read(JsonNode? node, int? owner) => node?.GetValueKind() switch
    {
        null => JsValue.Null,
        JsonValueKind.String => (string?)node,
        JsonValueKind.Number => (double)node,
        JsonValueKind.True or JsonValueKind.False => (bool)node,
        _ => Tagged(node, owner),
    };

    private JsValue Tagged(JsonNode node, int? owner) => Text(node, "$") switch
    {
        "undefined" => JsValue.Undefined,
        "number" => double.Parse(Text(node, "text"), CultureInfo.InvariantCulture),
        "bigint" => new JsValue(JsKind.BigInt, BigInteger.Parse(Text(node, "text"), CultureInfo.InvariantCulture)),
        "text" => string.Concat(Field(node, "units").AsArray().GetValues<ushort>().Select(unit => (char)unit)),
        "again" => read[(int)Field(node, "id")],
        "date" => InPage(node, JsKind.Date, DateTimeOffset.FromUnixTimeMilliseconds((long)Field(node, "time"))),
        "bytes" => InPage(node, JsKind.Bytes, Convert.FromBase64String(Text(node, "base64"))),
        "array" => List(node, JsKind.Array),
        "set" => List(node, JsKind.Set),
        "map" => Map(node),
        "object" => Object(node, JsKind.Object),
        "error" => Object(node, JsKind.Error),
        "function" => Function(node, owner),
        "promise" => Promise(node),
        "signal" => InPage(node, JsKind.AbortSignal, Live(new() { ["token"] = (int)Field(node, "token") })),
        "opaque" => InPage(node, JsKind.Opaque, Text(node, "what")),
        var tag => throw new FormatException($"There is no kind of value '{tag}'."),
    };

    private JsValue InPage(JsonNode node, JsKind kind, object content)
    {
        var id = (int?)node["id"];
        var stack = (string?)node["stack"];
        var value = new JsValue(kind, content)
        {
            Handle = id is null ? null : new(codec.Link, id.Value),
            Stack = stack is null ? null : new(() => JsStacks.Read(stack, codec.Sources)),
            Cause = (int?)node["own"] is { } own ? codec.Link.FindRegistered<Exception>(own) : null,
        };
        if (id is not null)
        {
            read[id.Value] = value;
        }

        return value;
    }

    private JsValue List(JsonNode node, JsKind kind)
    {
        var items = new List<JsValue>();
        var value = InPage(node, kind, items);
        items.AddRange(Field(node, "items").AsArray().Select(item => Read(item, owner: null)));
        return value;
    }

    private JsValue Map(JsonNode node)
    {
        var value = InPage(node, JsKind.Map, new List<(JsValue, JsValue)>());
        value.Entries.AddRange(Pairs(node, "entries").Select(pair => (Read(pair.First, owner: null), Read(pair.Second, owner: null))));
        return value;
    }

    private JsValue Object(JsonNode node, JsKind kind)
    {
        var value = InPage(node, kind, new OrderedDictionary<string, JsValue>());
        foreach (var (name, field) in Pairs(node, "fields"))
        {
            value.Fields[Read(name, owner: null).ToString()] = Read(field, value.Handle?.Id);
        }

        return value;
    }

    private JsValue Function(JsonNode node, int? owner)
    {
        var id = (int)Field(node, "id");
        return InPage(node, JsKind.Function, new PageFunction(Call));

        JsValue Call(IReadOnlyList<JsValue> arguments)
        {
            var written = arguments.Select(each => codec.Link.Write(each, typeof(JsValue), "An argument of a function of the page"));
            return codec.Read(codec.Link.Ask(new ToScript.Invoke(id, owner, written.ToJson())), "The result of a function of the page");
        }
    }

    private JsValue Promise(JsonNode node)
    {
        var task = (Task)Live(new() { ["task"] = (int)Field(node, "task"), ["of"] = nameof(JsValue) });
        return InPage(node, JsKind.Promise, JsTasks.Observed(task));
    }

    private object Live(JsonObject node) => codec.Link.Live.TryRead(node, _ => typeof(JsValue), subject)!;
}
