using System.Reflection;

namespace SafeTest.Core.Values;

/// <summary>
/// Says of what kind a value is, and which members it has. Comparing, printing and call snapshots each have a model, and the three
/// definitions here hold all the ways in which they take values apart differently. How a part is written is up to each writer.
/// </summary>
internal sealed class ValueModel
{
    private readonly ValueKind[] kinds;
    private readonly Func<Type, bool> hasDataMembers;
    private readonly Func<Type, IEnumerable<MemberInfo>> members;
    private readonly Func<object, bool> isUnordered;

    /// <param name="kinds">The kinds that get a treatment of their own. A value has the first kind that it fits.</param>
    /// <param name="hasDataMembers">Whether any other value is an object, or else is opaque.</param>
    /// <param name="members">An object's members, in order.</param>
    /// <param name="isUnordered">Whether the order of a sequence's items means nothing.</param>
    private ValueModel(
        ValueKind[] kinds, Func<Type, bool> hasDataMembers, Func<Type, IEnumerable<MemberInfo>> members, Func<object, bool> isUnordered)
    {
        this.kinds = kinds;
        this.hasDataMembers = hasDataMembers;
        this.members = members;
        this.isUnordered = isUnordered;
    }

    /// <summary>
    /// Reads all fields, so that private state counts and no getter runs. A type that has written its own <c>Equals</c> is opaque.
    /// </summary>
    public static ValueModel Comparing { get; } = new(
        kinds: [ValueKind.JsonElement, ValueKind.Sequence],
        hasDataMembers: ValueTypes.IsComparedByContent,
        members: ValueMembers.AllFields,
        isUnordered: ValueKinds.IsSetOrDictionary);

    /// <summary>
    /// Shows what a reader knows from the source: public members as they are declared, and items as they come. Collections are told from
    /// other sequences, since a message must not run a query. Deep links and shards hash the printed text, so this model must not change.
    /// </summary>
    public static ValueModel Printing { get; } = new(
        kinds: [ValueKind.Exception, ValueKind.Pair, ValueKind.Collection, ValueKind.Sequence, ValueKind.Tuple],
        hasDataMembers: type => !ValueTypes.IsFrameworkType(type),
        members: ValueMembers.Public,
        isUnordered: _ => false);

    /// <summary>
    /// Gives the same parts in the same order on every machine, so members and unordered items are sorted.
    /// Users' call files and the names of their baselines follow from this model, so it must not change.
    /// </summary>
    public static ValueModel Snapshots { get; } = new(
        kinds:
        [
            ValueKind.Bytes, ValueKind.JsonElement, ValueKind.JsonTree, ValueKind.Exception,
            ValueKind.Tuple, ValueKind.DictionaryEntry, ValueKind.Pair, ValueKind.Sequence,
        ],
        hasDataMembers: HasSnapshotMembers,
        members: ValueMembers.PublicByName,
        isUnordered: items => ValueKinds.IsSetOrDictionary(items) || ValueKinds.IsBag(items));

    public ValueKind KindOf(object value)
    {
        foreach (var kind in kinds)
        {
            if (ValueKinds.Fits(value, kind))
            {
                return kind;
            }
        }

        return hasDataMembers(value.GetType()) ? ValueKind.Object : ValueKind.Opaque;
    }

    public IEnumerable<MemberInfo> MembersOf(Type type) => members(type);

    /// <summary>The members that a sequence has beside its items, such as the total of a page of results, or the key of a group.</summary>
    public IEnumerable<MemberInfo> MembersBesideItems(Type type)
    {
        if (ValueTypes.IsCompilerGenerated(type))
        {
            return [];
        }

        return members(type).Where(member => !ValueTypes.IsLibraryType(member.DeclaringType!) || member.Name == "Key");
    }

    public bool IsUnordered(object items) => isUnordered(items);

    private static bool HasSnapshotMembers(Type type)
    {
        var isReadable = !ValueTypes.IsLibraryType(type) || (!ValueTypes.HasOwnText(type) && ValueTypes.IsPropertyBag(type));
        return isReadable && ValueMembers.PublicByName(type).Any();
    }
}
