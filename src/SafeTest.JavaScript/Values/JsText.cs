using System.Globalization;
using System.Numerics;
using SafeTest.Features.Snapshots.ValueFormat;

namespace SafeTest.JavaScript.Values;

/// <summary>Prints a value as JavaScript would write it. Users' call files hold the snapshot form, so that must not change.</summary>
internal sealed class JsText(bool isSnapshot)
{
    private const int MostItemsInLine = 10;
    private const int MostDepthInLine = 3;
    private const int MostValuesInSnapshot = 100_000;

    private readonly List<JsValue> path = [];
    private int printed;

    public static string Line(JsValue value) => new JsText(isSnapshot: false).Print(value);

    /// <summary>The whole value, one part to a line. Properties, and the items of sets and maps, are sorted.</summary>
    public static string Snapshot(JsValue value) => new JsText(isSnapshot: true).Print(value);

    public static string Number(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public static bool IsIdentifier(string name) =>
        name is [not (>= '0' and <= '9'), ..] && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '$');

    private static string Key(string name) => IsIdentifier(name) ? name : Literals.Quote(name);

    private static string? Literal(JsValue value) => value.Kind switch
    {
        JsKind.Undefined => "undefined",
        JsKind.Null => "null",
        JsKind.Boolean => (bool)value.Content! ? "true" : "false",
        JsKind.Number => Number((double)value.Content!),
        JsKind.BigInt => ((BigInteger)value.Content!).ToString(CultureInfo.InvariantCulture) + "n",
        JsKind.String => Literals.Quote((string)value.Content!),
        JsKind.Date => string.Create(CultureInfo.InvariantCulture, $"Date({(DateTimeOffset)value.Content!:yyyy-MM-dd'T'HH:mm:ss.fff'Z'})"),
        JsKind.Function or JsKind.Promise or JsKind.AbortSignal => $"<{value.Kind}>",
        JsKind.Opaque => $"<{value.Content}>",
        _ => null,
    };

    private string Print(JsValue value)
    {
        if (++printed > MostValuesInSnapshot)
        {
            throw new SnapshotException(
                $"An argument is too large for a snapshot: it has more than {MostValuesInSnapshot} values. "
                + "Pass the part that matters to a Spy<T> from a With lambda, and match that spy's calls.");
        }

        if (Literal(value) is { } literal)
        {
            return literal;
        }

        var index = path.FindIndex(outer => ReferenceEquals(outer, value));
        if (index >= 0)
        {
            return $"<cycle, {path.Count - index} up>";
        }

        if (!isSnapshot && path.Count == MostDepthInLine)
        {
            return "...";
        }

        path.Add(value);
        var text = Parts(value);
        path.RemoveAt(path.Count - 1);
        return text;
    }

    private string Parts(JsValue value) => value.Kind switch
    {
        JsKind.Bytes => Group("Uint8Array [", ((byte[])value.Content!).Chunk(32).Select(Convert.ToHexStringLower), "]"),
        JsKind.Array => Group("[", value.Items.Select(Print), "]"),
        JsKind.Set => Unordered("Set {", value.Items.Select(Print)),
        JsKind.Map => Unordered("Map {", value.Entries.Select(entry => $"{Print(entry.Key)} => {Print(entry.Value)}")),
        JsKind.Error => Unordered($"{value["name"]} {{", value.Fields.Where(field => field.Key != "name").Select(Field)),
        _ => Unordered("{", value.Fields.Select(Field)),
    };

    private string Field(KeyValuePair<string, JsValue> field) => $"{Key(field.Key)}: {Print(field.Value)}";

    private string Unordered(string open, IEnumerable<string> parts) =>
        Group(open, isSnapshot ? parts.Order(StringComparer.Ordinal) : parts, "}");

    private string Group(string open, IEnumerable<string> parts, string close)
    {
        if (isSnapshot)
        {
            return SnapshotWriter.Block(open, parts, close);
        }

        var shown = parts.Take(MostItemsInLine + 1).Select((part, index) => index == MostItemsInLine ? "..." : part);
        var body = string.Join(", ", shown);
        var space = close == "}" && body != "" ? " " : "";
        return open + space + body + space + close;
    }
}
