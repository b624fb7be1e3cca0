using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Core.Values;
using SafeTest.Reflection;

namespace SafeTest.Features.Snapshots.ValueFormat;

/// <summary>Writes a whole value, one part to a line. Users' files hold this text, and docs/snapshots.md defines it.</summary>
internal sealed class SnapshotWriter
{
    private const int MostDepth = 64;
    private const int MostValues = 100_000;
    private const int BytesPerLine = 32;

    private static readonly ValueModel Model = ValueModel.Snapshots;

    private readonly List<object> path = [];
    private readonly bool keepsLineEnds;
    private int written;

    private SnapshotWriter(bool keepsLineEnds) => this.keepsLineEnds = keepsLineEnds;

    /// <param name="value">An argument.</param>
    /// <param name="keepsLineEnds">False to write CR LF as LF, so that <see cref="Environment.NewLine"/> reads the same everywhere.</param>
    public static string Write(object? value, bool keepsLineEnds = false)
    {
        // The app's getters and ToString methods may format by the current culture.
        var culture = CultureInfo.CurrentCulture;
        var uiCulture = CultureInfo.CurrentUICulture;
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        try
        {
            var writer = new SnapshotWriter(keepsLineEnds);
            return Guarded(() => writer.Of(value))!;
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
            CultureInfo.CurrentUICulture = uiCulture;
        }
    }

    /// <summary>Puts each part on lines of its own, indented, between two brackets.</summary>
    public static string Block(string open, IEnumerable<string> parts, string close)
    {
        var body = string.Concat(parts.Select(part => "\n  " + part.Replace("\n", "\n  ")));
        return body == "" ? open + close : $"{open}{body}\n{close}";
    }

    private static string? Guarded(Func<string?> write)
    {
        try
        {
            return write();
        }
        catch (Exception error) when (error is not SnapshotException)
        {
            return $"<throws {TypeNames.Short(error.GetType())}>";
        }
    }

    private static JsonElement RootOf(object tree) =>
        tree is JsonDocument document ? document.RootElement : JsonSerializer.SerializeToElement((JsonNode)tree);

    private string Of(object? value)
    {
        if (++written > MostValues || path.Count > MostDepth)
        {
            throw new SnapshotException(
                $"An argument of type {TypeNames.Short(path[0].GetType())} is too large for a snapshot: "
                + $"it has more than {MostValues} values or {MostDepth} levels. "
                + "Pass the part that matters to a Spy<T> from a With lambda, and match that spy's calls. "
                + "In a data row, pass a key and look the object up.");
        }

        if (value is null || ValueKinds.IsUnset(value))
        {
            return "null";
        }

        if (value is string text)
        {
            return Quote(text);
        }

        return Literals.Of(value) ?? Nested(ValueKinds.Unwrap(value));
    }

    private string Nested(object value)
    {
        var index = path.FindIndex(outer => ReferenceEquals(outer, value));
        if (index >= 0)
        {
            return $"<cycle, {path.Count - index} up>";
        }

        path.Add(value);
        try
        {
            return Parts(value, value.GetType());
        }
        finally
        {
            path.RemoveAt(path.Count - 1);
        }
    }

    private string Parts(object value, Type type) => Model.KindOf(value) switch
    {
        ValueKind.Bytes => Block("bytes [", ((byte[])value).Chunk(BytesPerLine).Select(Convert.ToHexStringLower), "]"),
        ValueKind.JsonElement => Json((JsonElement)value),
        ValueKind.JsonTree => Json(RootOf(value)),
        ValueKind.Exception => NamedText(type, ((Exception)value).Message),
        ValueKind.Tuple => Tuple((ITuple)value),
        ValueKind.Pair or ValueKind.DictionaryEntry => Pair(value, type),
        ValueKind.Sequence => Sequence((IEnumerable)value, type),
        ValueKind.Object => Object(value, type),
        _ when ValueTypes.HasOwnText(type) => NamedText(type, value.ToString() ?? ""),
        _ => $"<{TypeNames.Short(type)}>",
    };

    private string NamedText(Type type, string text) => $"{TypeNames.Short(type)}({Quote(text)})";

    private string Tuple(ITuple tuple) => Block("(", Enumerable.Range(0, tuple.Length).Select(index => Of(tuple[index])), ")");

    private string Pair(object pair, Type type) =>
        string.Join(": ", Model.MembersOf(type).Select(member => Of(ValueMembers.Read(member, pair))));

    private string Object(object value, Type type)
    {
        var open = ValueTypes.IsCompilerGenerated(type) ? "{" : TypeNames.Short(type) + " {";
        return Block(open, Members(value, Model.MembersOf(type)), "}");
    }

    private IEnumerable<string> Members(object owner, IEnumerable<MemberInfo> members)
    {
        foreach (var member in members)
        {
            if (Guarded(() => Member(member, owner)) is { } text)
            {
                yield return $"{member.Name} = {text}";
            }
        }
    }

    /// <returns>Null for a member that is left out.</returns>
    private string? Member(MemberInfo member, object owner)
    {
        var value = ValueMembers.Read(member, owner);
        return ValueMembers.IsComputedCopy(member, owner, value) ? null : Of(value);
    }

    private string Sequence(IEnumerable items, Type type)
    {
        var list = Items(items);
        var members = Model.MembersBesideItems(type).ToList();
        return members is [] ? list : Block("{", [.. Members(items, members), list], "}");
    }

    private string Items(IEnumerable items)
    {
        var parts = items.Cast<object?>().Select(Of);
        if (Model.IsUnordered(items))
        {
            return Block("{", parts.Order(StringComparer.Ordinal), "}");
        }

        var shape = items is Array { Rank: > 1 } array ? string.Join('x', ValueKinds.Shape(array)) + " " : "";
        return Block(shape + "[", parts, "]");
    }

    private string Json(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => Block("{", json.EnumerateObject().Select(JsonMember).Order(StringComparer.Ordinal), "}"),
        JsonValueKind.Array => Block("[", json.EnumerateArray().Select(item => Of(item)), "]"),
        JsonValueKind.String => Quote(json.GetString()!),
        JsonValueKind.Undefined => "null",
        _ => json.GetRawText(),
    };

    private string JsonMember(JsonProperty property) => $"{Quote(property.Name)}: {Of(property.Value)}";

    private string Quote(string text) => Literals.Quote(keepsLineEnds ? text : text.Replace("\r\n", "\n"));
}
