using System.Collections;
using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>
/// Turns one value into JSON. A scalar of its declared type is a string. Anything else is an object with its type
/// (<c>t</c>) and one of: a scalar (<c>s</c>), items (<c>i</c>), fields (<c>f</c>), or the number of an object met before (<c>r</c>).
/// </summary>
internal sealed class ValueWriter(Peer peer, string subject)
{
    private const int BytesPerValue = 8;
    private const int MostStepsInMessage = 8;

    private readonly Dictionary<object, int> met = new(ReferenceEqualityComparer.Instance);
    private readonly Stack<string> path = new();
    private long size;

    /// <summary>Whether an iterator or query may be run to the end. Running an argument would change what the app does.</summary>
    public bool ListsSequences { get; init; }

    /// <summary>Writes the values that only some callers allow, or gives null to leave a value to this class.</summary>
    public Func<object, JsonObject?>? Special { get; set; }

    /// <summary>What follows the reason in an error.</summary>
    public string Advice { get; init; } =
        $"Use plain data here, override a member that takes and returns plain data, or run the component with {peer.NoBoundary}.";

    public JsonNode? WriteRoot(object? value, Type declared) => Write(value, declared, typeof(object));

    public JsonNode? WritePart(string name, object? value, Type declared, Type? known = null)
    {
        path.Push(name);
        var node = Write(value, declared, known ?? declared);
        path.Pop();
        return node;
    }

    public BoundaryException Refusal(string reason) =>
        new($"{subject} cannot cross between the test and {peer.Place}: {DescribePath()} is {reason}. {Advice}");

    private string DescribePath()
    {
        var steps = path.Reverse().Where(step => step.Length > 0).ToList();
        if (steps.Count == 0)
        {
            return "it";
        }

        var shown = steps.Count > MostStepsInMessage ? [.. steps[..MostStepsInMessage], "..."] : steps;
        return string.Concat(shown).TrimStart('.');
    }

    private void EnsureWithinLimits()
    {
        if (size > Wire.MostBytes)
        {
            path.Clear();
            throw Refusal($"over the limit of {Wire.MostBytes / 1024 / 1024} MB");
        }

        if (path.Count > Wire.MostDepth)
        {
            path.Clear();
            throw Refusal($"nested more than {Wire.MostDepth} levels deep");
        }
    }

    private JsonNode? Write(object? value, Type declared, Type known)
    {
        var scalar = value is null ? null : Scalars.Write(value);
        size += BytesPerValue + (value is byte[] bytes ? bytes.Length : scalar?.Length ?? 0);
        EnsureWithinLimits();
        if (value is null)
        {
            return null;
        }

        var type = value is Type ? typeof(Type) : value.GetType();
        var expected = Nullable.GetUnderlyingType(known) ?? known;
        if (scalar is not null)
        {
            return type == expected ? scalar : new JsonObject { ["t"] = TypeNames.Full(type), ["s"] = scalar };
        }

        if (met.TryGetValue(value, out var number))
        {
            return new JsonObject { ["r"] = number };
        }

        if ((Special?.Invoke(value) ?? peer.Live.TryWrite(value, subject)) is { } special)
        {
            return special;
        }

        if (value is Exception exception)
        {
            return new JsonObject { ["exception"] = Exceptions.Write(exception, peer) };
        }

        var node = new JsonObject();
        if (!type.IsValueType)
        {
            node["n"] = met.Count;
            met.Add(value, met.Count);
        }

        var built = Collections.ItemType(type) is { } item
            ? WriteItems(node, (IEnumerable)value, declared, item)
            : WriteFields(node, value);
        if (built != expected)
        {
            node["t"] = TypeNames.Full(built);
        }

        return node;
    }

    private Type WriteItems(JsonObject node, IEnumerable items, Type declared, Type item)
    {
        var type = items.GetType();
        if (Collections.IsLazy(type) && !ListsSequences)
        {
            throw Refusal("a sequence that runs code when it is listed");
        }

        var target = Collections.Target(type, declared, item)
            ?? throw Refusal($"a collection that cannot be built again ({TypeNames.Short(type)})");
        if (!Collections.TryNameComparer(items, out var comparer))
        {
            throw Refusal("a collection with a comparer of its own");
        }

        if (comparer is not null)
        {
            node["comparer"] = comparer;
        }

        if (items is Array { Rank: > 1 } grid)
        {
            node["lengths"] = Enumerable.Range(0, grid.Rank).Select(rank => (JsonNode)grid.GetLength(rank)).ToJson();
        }

        node["i"] = items.Cast<object?>().Select(each => WritePart("[]", each, item)).ToJson();
        return target;
    }

    private Type WriteFields(JsonObject node, object value)
    {
        var type = value.GetType();
        if (Crossing.WhyNot(type, peer.IsService) is { } reason)
        {
            throw Refusal($"{reason} ({TypeNames.Short(type)})");
        }

        var fields = new JsonObject();
        foreach (var (key, field) in Crossing.Fields(type))
        {
            fields.Add(key, WritePart("." + Crossing.SourceName(field), field.GetValue(value), field.FieldType));
        }

        node["f"] = fields;
        return type;
    }
}
