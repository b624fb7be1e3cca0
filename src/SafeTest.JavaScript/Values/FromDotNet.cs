using System.Collections;
using System.Dynamic;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SafeTest.Core.Values;
using SafeTest.Protocol;
using SafeTest.Reflection;

namespace SafeTest.JavaScript.Values;

/// <summary>Turns one .NET value into a <see cref="JsValue"/>. A part that cannot cross becomes opaque, with the reason.</summary>
internal sealed class FromDotNet
{
    private const int MostValues = 1_000_000;

    private readonly Dictionary<object, JsValue> seen = new(ReferenceEqualityComparer.Instance);
    private int count;
    private int depth;

    public JsValue Convert(object? value)
    {
        count++;
        if (value is null || ValueKinds.IsUnset(value))
        {
            return JsValue.Null;
        }

        if ((value as JsValue ?? JsScalars.From(value) ?? ToDotNet.OriginOf(value) ?? seen.GetValueOrDefault(value)) is { } known)
        {
            return known;
        }

        if (depth == Wire.MostDepth)
        {
            return Opaque($"more than {Wire.MostDepth} levels deep");
        }

        depth++;
        var converted = ConvertParts(value);
        depth--;
        return count > MostValues ? Opaque($"made of more than {MostValues} values") : converted;
    }

    private static JsValue Opaque(string words) => new(JsKind.Opaque, words);

    // A .NET class has the names that ASP.NET Core's JSON would give it. An anonymous object is written for JavaScript.
    private static string NameOf(MemberInfo member) => ValueTypes.IsCompilerGenerated(member.DeclaringType!)
        ? member.Name
        : member.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? JsonNamingPolicy.CamelCase.ConvertName(member.Name);

    private static bool IsIgnored(MemberInfo member) =>
        member.GetCustomAttribute<JsonIgnoreAttribute>() is { Condition: JsonIgnoreCondition.Always };

    private static bool Implements(object value, Type definition) => TypeHierarchy.FindGeneric(value.GetType(), definition) is not null;

    private JsValue ConvertParts(object value) => value switch
    {
        JsObject record => Record(record),
        Exception exception => JsException.ErrorFor(exception),
        CancellationToken => new(JsKind.AbortSignal, value),
        JsonElement json => Json(json),
        JsonNode json => Json(JsonSerializer.SerializeToElement(json)),
        ExpandoObject bag => Object(bag, bag.Select(each => (each.Key, each.Value))),
        ITuple tuple => List(JsKind.Array, tuple, Enumerable.Range(0, tuple.Length).Select(index => tuple[index])),
        IEnumerable entries when entries is IDictionary || Implements(entries, typeof(IReadOnlyDictionary<,>)) => Map(entries),
        IEnumerable items => List(ValueKinds.IsSetOrDictionary(items) ? JsKind.Set : JsKind.Array, items, items),
        _ when JsFunctions.AsDelegate(value) is { } function => new(JsKind.Function, function),
        _ when Awaitables.AsTask(value) is { } task => new(JsKind.Promise, task),
        _ when value is IDisposable || LiveValues.IsLive(value) || ValueTypes.IsLibraryType(value.GetType()) =>
            Opaque($"a {TypeNames.Short(value.GetType())}"),
        _ => Object(value, Members(value)),
    };

    private static IEnumerable<(string, object?)> Members(object owner) =>
        from member in ValueMembers.Public(owner.GetType())
        where !IsIgnored(member)
        select (NameOf(member), ValueMembers.Read(member, owner));

    private JsValue Record(JsObject record)
    {
        if (record is { Origin: { } origin, Changes.Count: 0 })
        {
            return origin;
        }

        return Object(record, record.Changes.Select(each => (each.Key, each.Value)), record.Origin?.NewCopy());
    }

    private JsValue Object(object source, IEnumerable<(string Name, object? Value)> fields, JsValue? copy = null)
    {
        var result = seen[source] = copy ?? new(JsKind.Object, new OrderedDictionary<string, JsValue>());
        foreach (var (name, value) in fields.TakeWhile(_ => count <= MostValues))
        {
            result.Fields[name] = Convert(value);
        }

        return result;
    }

    private JsValue List(JsKind kind, object source, IEnumerable items)
    {
        var converted = new List<JsValue>();
        var result = seen[source] = new(kind, converted);
        converted.AddRange(items.Cast<object?>().TakeWhile(_ => count <= MostValues).Select(Convert));
        return result;
    }

    private JsValue Map(IEnumerable entries)
    {
        var result = seen[entries] = new(JsKind.Map, new List<(JsValue, JsValue)>());
        foreach (var entry in entries)
        {
            result.Entries.Add((Part(entry, "Key"), Part(entry, "Value")));
        }

        return result;

        JsValue Part(object entry, string name) => Convert(entry.GetType().GetProperty(name)!.GetValue(entry));
    }

    private JsValue Json(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => Object(json, json.EnumerateObject().Select(each => (each.Name, (object?)each.Value))),
        JsonValueKind.Array => List(JsKind.Array, json, json.EnumerateArray()),
        JsonValueKind.String => json.GetString(),
        JsonValueKind.Number => json.GetDouble(),
        JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
        JsonValueKind.Null => JsValue.Null,
        _ => JsValue.Undefined,
    };
}
