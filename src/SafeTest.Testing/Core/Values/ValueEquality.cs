using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace SafeTest.Core.Values;

/// <summary>Compares an expected argument with a real one: by <c>Equals</c> where a type has written its own, else by content.</summary>
internal sealed class ValueEquality
{
    private static readonly ValueModel Model = ValueModel.Comparing;

    private readonly HashSet<(object, object)> inProgress = new(new PairIdentity());

    public static bool AreSame(object? expected, object? actual) => new ValueEquality().Compare(expected, actual);

    /// <summary>Whether each item has a partner of its own in the other sequence, and none is left over.</summary>
    public static bool MatchInAnyOrder<T>(IReadOnlyList<T> one, IEnumerable<T> other, Func<T, T, bool> areSame)
    {
        var unmatched = other.ToList();
        foreach (var item in one)
        {
            var index = unmatched.FindIndex(candidate => areSame(item, candidate));
            if (index < 0)
            {
                return false;
            }

            unmatched.RemoveAt(index);
        }

        return unmatched is [];
    }

    private static bool CompareJson(JsonElement expected, JsonElement actual) =>
        expected.ValueKind == actual.ValueKind && JsonElement.DeepEquals(expected, actual);

    private bool Compare(object? expected, object? actual)
    {
        if (Equals(expected, actual))
        {
            return true;
        }

        if (actual is IForeignValue foreignActual)
        {
            return foreignActual.HasSameContent(expected);
        }

        if (expected is IForeignValue foreignExpected)
        {
            return foreignExpected.HasSameContent(actual);
        }

        if (expected is null or string || actual is null or string || ValueKinds.IsUnset(expected) || ValueKinds.IsUnset(actual))
        {
            return false;
        }

        // Two values that are met again inside themselves are in a cycle, and their other parts decide.
        if (!inProgress.Add((expected, actual)))
        {
            return true;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var same = CompareParts(ValueKinds.Unwrap(expected), ValueKinds.Unwrap(actual));
        inProgress.Remove((expected, actual));
        return same;
    }

    private bool CompareParts(object expected, object actual)
    {
        // Only sequences may differ in their type, as an array and a list do.
        var areSequences = expected is IEnumerable && actual is IEnumerable;
        if (!areSequences && expected.GetType() != actual.GetType())
        {
            return false;
        }

        return Model.KindOf(expected) switch
        {
            ValueKind.JsonElement => CompareJson((JsonElement)expected, (JsonElement)actual),
            ValueKind.Sequence => CompareSequences((IEnumerable)expected, (IEnumerable)actual),
            ValueKind.Object => CompareMembers(expected, actual),
            _ => false,
        };
    }

    private bool CompareMembers(object expected, object actual) =>
        Model.MembersOf(expected.GetType()).All(member => Compare(ValueMembers.Read(member, expected), ValueMembers.Read(member, actual)));

    private bool CompareSequences(IEnumerable expected, IEnumerable actual)
    {
        if (expected is Array one && actual is Array other && !ValueKinds.Shape(one).SequenceEqual(ValueKinds.Shape(other)))
        {
            return false;
        }

        // One item more than expected is enough to tell a difference, also in a sequence that never ends.
        var expectedItems = expected.Cast<object?>().ToList();
        var actualItems = actual.Cast<object?>().Take(expectedItems.Count + 1).ToList();
        if (expectedItems.Count != actualItems.Count)
        {
            return false;
        }

        if (Model.IsUnordered(expected) || Model.IsUnordered(actual))
        {
            return MatchInAnyOrder(expectedItems, actualItems, Compare);
        }

        return expectedItems.Zip(actualItems).All(pair => Compare(pair.First, pair.Second));
    }

    private sealed class PairIdentity : IEqualityComparer<(object, object)>
    {
        public bool Equals((object, object) x, (object, object) y) =>
            ReferenceEquals(x.Item1, y.Item1) && ReferenceEquals(x.Item2, y.Item2);

        public int GetHashCode((object, object) pair) =>
            HashCode.Combine(RuntimeHelpers.GetHashCode(pair.Item1), RuntimeHelpers.GetHashCode(pair.Item2));
    }
}
