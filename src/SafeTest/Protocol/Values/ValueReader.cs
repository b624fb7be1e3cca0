using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>Builds the value that a <see cref="ValueWriter"/> wrote.</summary>
internal sealed class ValueReader(Peer peer, string subject)
{
    private readonly Dictionary<int, object> met = [];

    /// <summary>Reads what the writer's <see cref="ValueWriter.Special"/> wrote, or gives null.</summary>
    public Func<JsonObject, object?>? Special { get; set; }

    public object? Read(JsonNode? node, Type declared)
    {
        var expected = Nullable.GetUnderlyingType(declared) ?? declared;
        if (node is not JsonObject value)
        {
            return node is null ? null : Scalars.Read((string)node!, expected);
        }

        if (value["r"] is { } number)
        {
            return met.GetValueOrDefault((int)number) ?? throw Refusal("it has a collection that holds itself");
        }

        if ((Special?.Invoke(value) ?? peer.Live.TryRead(value, Find, subject)) is { } special)
        {
            return special;
        }

        var type = value["t"] is { } name ? Find((string)name!) : expected;
        if (value["exception"] is { } exception)
        {
            return Exceptions.Read(exception, peer);
        }

        if (value["s"] is { } scalar)
        {
            return Scalars.Read((string)scalar!, type);
        }

        return value["i"] is JsonArray items ? ReadItems(value, type, items) : ReadFields(value, type);
    }

    public Type Find(string name)
    {
        if (TypeNames.Find(name) is { } type)
        {
            return type;
        }

        var oneSidedProjects = peer.IsBrowser ? "the tests or the server" : "the tests";
        throw Refusal(
            $"the other side does not have the type {name.Split(',', '`')[0]}, or one of its type arguments. "
            + $"Use a type from a project that both load, and not one from {oneSidedProjects}");
    }

    /// <summary>Moves to an array's next cell. The last index changes fastest.</summary>
    private static void Advance(int[] position, int[] lengths)
    {
        for (var rank = lengths.Length - 1; rank >= 0; rank--)
        {
            position[rank]++;
            if (position[rank] != lengths[rank])
            {
                return;
            }

            position[rank] = 0;
        }
    }

    private BoundaryException Refusal(string reason) => new($"{subject} cannot cross between the test and {peer.Place}: {reason}.");

    private void EnsureBuildable(Type type)
    {
        if (!peer.MayBuild(type))
        {
            throw Refusal(
                $"it holds a {TypeNames.Short(type)}, and the app builds only types that a marked signature, "
                + "a replaced service or a component's parameter declares. "
                + "Declare that type or its base type in one of those, in place of object");
        }
    }

    private T Remember<T>(JsonObject node, T value)
        where T : notnull
    {
        if (node["n"] is { } number)
        {
            met[(int)number] = value;
        }

        return value;
    }

    private object ReadItems(JsonObject node, Type type, JsonArray items)
    {
        EnsureBuildable(type);
        var item = Collections.ItemType(type)!;
        if (type.IsArray)
        {
            return ReadArray(node, type, item, items);
        }

        // A list exists before its items do, so that they can refer back to it.
        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(item))!;
        if (type == list.GetType())
        {
            Remember(node, list);
        }

        foreach (var each in items)
        {
            list.Add(Read(each, item));
        }

        return type == list.GetType() ? list : Remember(node, Collections.Build(type, list, (string?)node["comparer"]));
    }

    private Array ReadArray(JsonObject node, Type type, Type item, JsonArray items)
    {
        int[] lengths = node["lengths"] is JsonArray given ? [.. given.Select(length => (int)length!)] : [items.Count];
        var array = Remember(node, Array.CreateInstanceFromArrayType(type, lengths));
        var position = new int[lengths.Length];
        foreach (var each in items)
        {
            array.SetValue(Read(each, item), position);
            Advance(position, lengths);
        }

        return array;
    }

    private object ReadFields(JsonObject node, Type type)
    {
        if (Crossing.WhyNot(type, peer.IsService) is { } reason)
        {
            throw Refusal(
                $"it holds {reason} ({TypeNames.Short(type)}), of which the app would get only a copy. "
                + "Mark the members that matter [Overridable], or make the type a record if it is plain data");
        }

        EnsureBuildable(type);
        var value = Remember(node, RuntimeHelpers.GetUninitializedObject(type));
        var fields = (JsonObject)node["f"]!;
        var own = Crossing.Fields(type);
        foreach (var (key, field) in own)
        {
            // The framework's own types may have a field more in one runtime than in the other.
            if (!fields.TryGetPropertyValue(key, out var part) || (fields.Count != own.Length && !TypeNames.IsFrameworks(type)))
            {
                throw Refusal($"the two sides have different versions of {TypeNames.Short(type)}. Build the app and the tests again");
            }

            field.SetValue(value, Read(part, field.FieldType));
        }

        return value;
    }
}
