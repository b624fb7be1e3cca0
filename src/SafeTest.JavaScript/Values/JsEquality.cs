using System.Runtime.CompilerServices;
using SafeTest.Core.Values;

namespace SafeTest.JavaScript.Values;

/// <summary>Compares values by content. <c>NaN</c> equals itself, and a property that is <c>undefined</c> counts as missing.</summary>
internal sealed class JsEquality
{
    private readonly Dictionary<JsValue, HashSet<JsValue>> assumed = new(ReferenceEqualityComparer.Instance);

    public static bool AreSame(JsValue one, JsValue other) => new JsEquality().Compare(one, other);

    /// <summary>Looks one level deep, so that it ends in a cycle.</summary>
    public static int HashOf(JsValue value) => value.Kind is JsKind.Object or JsKind.Error
        ? Defined(value).Aggregate(0, (hash, field) => hash ^ HashCode.Combine(field.Key, ShallowHash(field.Value)))
        : ShallowHash(value);

    private static int ShallowHash(JsValue value) =>
        value.Kind is >= JsKind.Boolean and <= JsKind.Date ? value.Content!.GetHashCode() : (int)value.Kind;

    private static IEnumerable<KeyValuePair<string, JsValue>> Defined(JsValue value) => value.Fields.Where(each => !each.Value.IsUndefined);

    private bool Compare(JsValue one, JsValue other)
    {
        if (ReferenceEquals(one, other) || one.Kind != other.Kind)
        {
            return one.Kind == other.Kind;
        }

        if (!assumed.TryGetValue(one, out var partners))
        {
            partners = assumed[one] = new(ReferenceEqualityComparer.Instance);
        }

        // Two values that are met again inside themselves are in a cycle, and their other parts decide.
        if (!partners.Add(other))
        {
            return true;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var areSame = CompareParts(one, other);
        if (!areSame)
        {
            partners.Remove(other);
        }

        return areSame;
    }

    private bool CompareParts(JsValue one, JsValue other) => one.Kind switch
    {
        JsKind.Bytes => ((byte[])one.Content!).AsSpan().SequenceEqual((byte[])other.Content!),
        JsKind.Array => one.Items.Count == other.Items.Count && one.Items.Zip(other.Items, Compare).All(isSame => isSame),
        JsKind.Set => ValueEquality.MatchInAnyOrder(one.Items, other.Items, Compare),
        JsKind.Map =>
            ValueEquality.MatchInAnyOrder(one.Entries, other.Entries, (x, y) => Compare(x.Key, y.Key) && Compare(x.Value, y.Value)),
        JsKind.Object or JsKind.Error =>
            Defined(one).Count() == Defined(other).Count() && Defined(one).All(field => Compare(field.Value, other[field.Key])),
        JsKind.Function or JsKind.Promise or JsKind.AbortSignal when one.Handle is not null => one.Handle == other.Handle,
        JsKind.Opaque => one.Handle is not null && one.Handle == other.Handle,
        _ => Equals(one.Content, other.Content),
    };
}
