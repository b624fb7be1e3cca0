using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace SafeTest.Core.Values;

/// <summary>Compares an expected argument with a real one: by <c>Equals</c> where a type has written its own, else by content.</summary>
internal sealed class ValueEquality
{
    private const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly HashSet<(object, object)> inProgress = new(new PairIdentity());

    public static bool AreSame(object? expected, object? actual) => new ValueEquality().Compare(expected, actual);

    // The compiler's Equals for a record compares an array in it by reference, which no test means.
    private static bool IsPlainData(Type type)
    {
        var equals = type.GetMethod(nameof(Equals), [typeof(object)])!;
        return typeof(ITuple).IsAssignableFrom(type)
            || ValueKinds.IsPair(type)
            || (!ValueKinds.IsOpaque(type) && (equals.DeclaringType == typeof(object) || equals.DeclaringType == typeof(ValueType) || IsGenerated(type)));
    }

    private static bool IsGenerated(Type type) =>
        type.IsDefined(typeof(CompilerGeneratedAttribute)) || type.GetMethod(nameof(Equals), [type])?.IsDefined(typeof(CompilerGeneratedAttribute)) == true;

    private static IEnumerable<FieldInfo> Fields(Type? type) => type is null ? [] : type.GetFields(OwnFields).Concat(Fields(type.BaseType));

    private static IEnumerable<int> Shape(Array array) => Enumerable.Range(0, array.Rank).Select(array.GetLength);

    private bool Compare(object? expected, object? actual)
    {
        if (Equals(expected, actual))
        {
            return true;
        }

        if (expected is null or string || actual is null or string || ValueKinds.IsUnset(expected) || ValueKinds.IsUnset(actual))
        {
            return false;
        }

        // A pair that is met again inside itself is a cycle; the rest of the pair decides.
        if (!inProgress.Add((expected, actual)))
        {
            return true;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var same = (ValueKinds.Unwrap(expected), ValueKinds.Unwrap(actual)) switch
        {
            (JsonElement wanted, JsonElement given) => wanted.ValueKind == given.ValueKind && JsonElement.DeepEquals(wanted, given),
            (Array wanted, Array given) when !Shape(wanted).SequenceEqual(Shape(given)) => false,
            (IEnumerable wanted, IEnumerable given) => CompareItems([.. wanted.Cast<object?>()], given, ValueKinds.IsUnordered(wanted) || ValueKinds.IsUnordered(given)),
            _ => expected.GetType() == actual.GetType() && IsPlainData(expected.GetType()) && Fields(expected.GetType()).All(field => Compare(field.GetValue(expected), field.GetValue(actual))),
        };
        inProgress.Remove((expected, actual));
        return same;
    }

    private bool CompareItems(List<object?> expected, IEnumerable given, bool inAnyOrder)
    {
        // One more than expected is enough to tell, also of a sequence that never ends.
        var actual = given.Cast<object?>().Take(expected.Count + 1).ToList();
        if (expected.Count != actual.Count)
        {
            return false;
        }

        if (!inAnyOrder)
        {
            return expected.Zip(actual).All(pair => Compare(pair.First, pair.Second));
        }

        foreach (var item in expected)
        {
            var index = actual.FindIndex(other => Compare(item, other));
            if (index < 0)
            {
                return false;
            }

            actual.RemoveAt(index);
        }

        return true;
    }

    private sealed class PairIdentity : IEqualityComparer<(object, object)>
    {
        public bool Equals((object, object) x, (object, object) y) => ReferenceEquals(x.Item1, y.Item1) && ReferenceEquals(x.Item2, y.Item2);

        public int GetHashCode((object, object) pair) => HashCode.Combine(RuntimeHelpers.GetHashCode(pair.Item1), RuntimeHelpers.GetHashCode(pair.Item2));
    }
}
