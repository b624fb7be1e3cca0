using System.Reflection;

namespace SafeTest.Core.Values;

/// <summary>Lists and reads the fields and properties of values.</summary>
internal static class ValueMembers
{
    private const BindingFlags Visible = BindingFlags.Instance | BindingFlags.Public;
    private const BindingFlags Declared = Visible | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The instance fields of a type and then of its base types, private ones included.</summary>
    public static IEnumerable<MemberInfo> AllFields(Type type)
    {
        var own = type.GetFields(Declared);
        return type.BaseType is null ? own : own.Concat(AllFields(type.BaseType));
    }

    /// <summary>The public properties and then the public fields, in the order of reflection.</summary>
    public static IEnumerable<MemberInfo> Public(Type type) => type.GetProperties(Visible)
        .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters() is [])
        .Concat<MemberInfo>(type.GetFields(Visible));

    /// <summary>
    /// The public members, sorted by name since reflection promises no order.
    /// A member that another hides is left out, and so is a property such as a span, which reflection cannot read.
    /// </summary>
    public static IEnumerable<MemberInfo> PublicByName(Type type) => Public(type)
        .Where(member => member is not PropertyInfo { PropertyType.IsByRefLike: true })
        .GroupBy(member => member.Name, (_, sameName) => sameName.Aggregate(MoreDerived))
        .OrderBy(member => member.Name, StringComparer.Ordinal);

    public static object? Read(MemberInfo member, object owner) => member is PropertyInfo property
        ? property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null)
        : ((FieldInfo)member).GetValue(owner);

    /// <summary>
    /// True for a property such as <c>Negated</c>, which makes a new object of its owner's type at each read. Following it would never end.
    /// </summary>
    public static bool IsComputedCopy(MemberInfo member, object owner, object? value) =>
        member is PropertyInfo { CanWrite: false } && value?.GetType() == owner.GetType() && !ReferenceEquals(value, Read(member, owner));

    private static MemberInfo MoreDerived(MemberInfo one, MemberInfo other) =>
        other.DeclaringType!.IsSubclassOf(one.DeclaringType!) ? other : one;
}
