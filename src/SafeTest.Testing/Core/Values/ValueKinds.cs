using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SafeTest.Core.Values;

/// <summary>Recognizes the kinds of value.</summary>
internal static class ValueKinds
{
    public static bool Fits(object value, ValueKind kind) => kind switch
    {
        ValueKind.Bytes => value is byte[],
        ValueKind.JsonElement => value is JsonElement,
        ValueKind.JsonTree => value is JsonDocument or JsonNode,
        ValueKind.Exception => value is Exception,
        ValueKind.Tuple => value is ITuple,
        ValueKind.Pair => ValueTypes.IsPair(value.GetType()),
        ValueKind.DictionaryEntry => value is DictionaryEntry,
        ValueKind.Collection => value is ICollection || Implements(value, typeof(IReadOnlyCollection<>), typeof(ICollection<>)),
        ValueKind.Sequence => value is IEnumerable,
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "Only a model can tell this kind."),
    };

    public static bool IsSetOrDictionary(object value) =>
        value is IDictionary
        || Implements(value, typeof(ISet<>), typeof(IReadOnlySet<>), typeof(IDictionary<,>), typeof(IReadOnlyDictionary<,>));

    public static bool IsBag(object value) => value.GetType().Name == typeof(ConcurrentBag<>).Name;

    /// <summary>A default <see cref="ImmutableArray{T}"/> or <see cref="ArraySegment{T}"/>, which throws when it is listed.</summary>
    public static bool IsUnset(object value)
    {
        var type = value.GetType();
        return ValueTypes.IsMadeFrom(type, typeof(ImmutableArray<>), typeof(ArraySegment<>))
            && value.Equals(Activator.CreateInstance(type));
    }

    /// <summary>Turns a <see cref="Memory{T}"/> or <see cref="ReadOnlyMemory{T}"/> into an array, and leaves other values alone.</summary>
    public static object Unwrap(object value)
    {
        var type = value.GetType();
        if (!ValueTypes.IsMadeFrom(type, typeof(Memory<>), typeof(ReadOnlyMemory<>)))
        {
            return value;
        }

        return type.GetMethod(nameof(Memory<>.ToArray))!.Invoke(value, null)!;
    }

    /// <summary>The length of each dimension.</summary>
    public static IEnumerable<int> Shape(Array array) => Enumerable.Range(0, array.Rank).Select(array.GetLength);

    /// <summary>The <see cref="IEnumerable{T}"/> that a sequence implements, or else the sequence's own type.</summary>
    public static Type SequenceType(object value) =>
        value.GetType().GetInterfaces().FirstOrDefault(type => ValueTypes.IsMadeFrom(type, typeof(IEnumerable<>))) ?? value.GetType();

    private static bool Implements(object value, params Type[] definitions) =>
        value.GetType().GetInterfaces().Any(type => ValueTypes.IsMadeFrom(type, definitions));
}
