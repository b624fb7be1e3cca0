using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Core.Values;
using SafeTest.Reflection;

namespace SafeTest.Features.Snapshots.CallText;

/// <summary>Writes a whole value, one part to a line. Users' files hold this text, and docs/snapshots.md defines it.</summary>
internal sealed class ValueWriter
{
    private const int MostDepth = 64;
    private const int MostValues = 100_000;
    private const int BytesPerLine = 32;

    private readonly List<object> path = [];
    private readonly bool keepsLineEnds;
    private int written;

    private ValueWriter(bool keepsLineEnds) => this.keepsLineEnds = keepsLineEnds;

    /// <param name="value">An argument.</param>
    /// <param name="keepsLineEnds">False to write CR LF as LF, so that <see cref="Environment.NewLine"/> reads the same everywhere.</param>
    public static string Write(object? value, bool keepsLineEnds = false)
    {
        // The app's getters and ToString methods may format by the current culture.
        var (culture, uiCulture) = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        try
        {
            var writer = new ValueWriter(keepsLineEnds);
            return Guarded(() => writer.Of(value))!;
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = (culture, uiCulture);
        }
    }

    public static string Block(string open, IEnumerable<string> parts, string close) =>
        string.Concat(parts.Select(part => "\n  " + part.Replace("\n", "\n  "))) is { Length: > 0 } body ? $"{open}{body}\n{close}" : open + close;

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

    private string Of(object? value)
    {
        if (++written > MostValues || path.Count > MostDepth)
        {
            throw new SnapshotException(
                $"An argument of type {TypeNames.Short(path[0].GetType())} is too large for a snapshot: it has more than {MostValues} values or {MostDepth} levels. "
                + "Pass the part that matters to a Spy<T> from a With lambda, and match that spy's calls. In a data row, pass a key and look the object up.");
        }

        value = ValueKinds.Unwrap(value);
        return value is null || ValueKinds.IsUnset(value) ? "null" : value is string text ? Quote(text) : Literals.Of(value) ?? Nested(value);
    }

    private string Nested(object value)
    {
        if (path.FindIndex(outer => ReferenceEquals(outer, value)) is >= 0 and var index)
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

    private string Parts(object value, Type type) => value switch
    {
        byte[] bytes => Block("bytes [", bytes.Chunk(BytesPerLine).Select(Convert.ToHexStringLower), "]"),
        JsonElement json => Json(json),
        JsonDocument document => Json(document.RootElement),
        JsonNode node => Json(JsonSerializer.SerializeToElement(node)),
        Exception error => $"{TypeNames.Short(type)}({Quote(error.Message)})",
        ITuple tuple => Block("(", Enumerable.Range(0, tuple.Length).Select(index => Of(tuple[index])), ")"),
        DictionaryEntry entry => $"{Of(entry.Key)}: {Of(entry.Value)}",
        _ when ValueKinds.IsPair(type) => string.Join(": ", DataMembers.Of(type).Select(member => Of(DataMembers.Read(member, value)))),
        IEnumerable items => Collection(items, type),
        _ when DataMembers.IsFrameworks(type) || !DataMembers.Of(type).Any() => Opaque(value, type),
        _ => Object(type, Members(value, DataMembers.Of(type))),
    };

    private string Opaque(object value, Type type) =>
        DataMembers.HasOwnText(type) ? $"{TypeNames.Short(type)}({Quote(value.ToString() ?? "")})"
        : DataMembers.IsPropertyBag(type) && DataMembers.Of(type).Any() ? Object(type, Members(value, DataMembers.Of(type)))
        : $"<{TypeNames.Short(type)}>";

    private static string Object(Type type, IEnumerable<string> members) =>
        Block(type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) ? "{" : TypeNames.Short(type) + " {", members, "}");

    private IEnumerable<string> Members(object owner, IEnumerable<MemberInfo> members) =>
        from member in members
        let text = Guarded(() => DataMembers.Read(member, owner) is var value && DataMembers.IsDerivedCopy(member, owner, value) ? null : Of(value))
        where text is not null
        select $"{member.Name} = {text}";

    private string Collection(IEnumerable items, Type type)
    {
        var parts = items.Cast<object?>().Select(Of);
        var shape = items is Array { Rank: > 1 } array ? string.Join('x', Enumerable.Range(0, array.Rank).Select(array.GetLength)) + " " : "";
        var list = ValueKinds.IsUnordered(items) || type.Name == "ConcurrentBag`1" ? Block("{", parts.Order(StringComparer.Ordinal), "}") : Block(shape + "[", parts, "]");

        // A page of results has a total beside its items, and a group has a key.
        var members = DataMembers.Of(type).Where(member => !DataMembers.IsFrameworks(member.DeclaringType!) || member.Name == "Key").ToList();
        return members is [] || type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) ? list : Block("{", [.. Members(items, members), list], "}");
    }

    private string Json(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => Block("{", json.EnumerateObject().Select(property => $"{Quote(property.Name)}: {Of(property.Value)}").Order(StringComparer.Ordinal), "}"),
        JsonValueKind.Array => Block("[", json.EnumerateArray().Select(item => Of(item)), "]"),
        JsonValueKind.String => Quote(json.GetString()!),
        JsonValueKind.Undefined => "null",
        _ => json.GetRawText(),
    };

    private string Quote(string text) => Literals.Quote(keepsLineEnds ? text : text.Replace("\r\n", "\n"));
}
