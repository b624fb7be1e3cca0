using System.Reflection;
using SafeTest.AspNetCore.Metadata;
using SafeTest.Reflection;

namespace SafeTest.Features.Snapshots.CallText;

/// <summary>Decides what of an object is its data.</summary>
internal static class DataMembers
{
    private const BindingFlags Visible = BindingFlags.Instance | BindingFlags.Public;

    /// <summary>A type of .NET, or of a signed library in its namespaces, such as a database driver, whose getters may do anything.</summary>
    public static bool IsFrameworks(Type type) =>
        TypeNames.HasFrameworkNamespace(type)
        && !type.IsSubclassOf(typeof(EventArgs))
        && type.Assembly.GetName().GetPublicKeyToken() is [_, ..]
        && !Assemblies.IsWoven(type.Assembly);

    public static bool HasOwnText(Type type) => type.GetMethod(nameof(ToString), Type.EmptyTypes)?.DeclaringType is { } owner && owner != typeof(object) && owner != typeof(ValueType);

    /// <summary>One of the framework's bags of properties, such as <c>ProblemDetails</c>, as against its machinery.</summary>
    public static bool IsPropertyBag(Type type) => type.GetConstructor(Type.EmptyTypes) is not null && !typeof(IDisposable).IsAssignableFrom(type);

    /// <summary>The public properties and fields, by name, since reflection promises no order.</summary>
    public static IEnumerable<MemberInfo> Of(Type type) => type.GetProperties(Visible)
        .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters() is [] && !property.PropertyType.IsByRefLike)
        .Concat<MemberInfo>(type.GetFields(Visible))
        .GroupBy(member => member.Name, (_, namesakes) => namesakes.Aggregate((one, other) => other.DeclaringType!.IsSubclassOf(one.DeclaringType!) ? other : one))
        .OrderBy(member => member.Name, StringComparer.Ordinal);

    public static object? Read(MemberInfo member, object owner) =>
        member is PropertyInfo property ? property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null) : ((FieldInfo)member).GetValue(owner);

    /// <summary>True for a property such as <c>Negated</c>, which makes a new object of its owner's type at each read, and so has no end.</summary>
    public static bool IsDerivedCopy(MemberInfo member, object owner, object? value) =>
        member is PropertyInfo { CanWrite: false } && value?.GetType() == owner.GetType() && !ReferenceEquals(value, Read(member, owner));
}
