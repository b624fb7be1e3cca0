using System.Reflection;
using SafeTest.Reflection;

namespace SafeTest.AspNetCore.Security;

/// <summary>
/// Limits a bridge from another process to the app's own objects. With reflection or <c>Activator</c>, a bridge could build any type.
/// </summary>
internal static class BridgeRule
{
    private static readonly Type[] Helpers = [typeof(Enumerable), typeof(Queryable), typeof(string)];

    public static bool Allows(MemberInfo member)
    {
        var owner = member.DeclaringType!;
        return member is MethodInfo { IsStatic: true }
            ? !TypeNames.IsFrameworks(owner) || Helpers.Contains(owner)
            : !IsReflection(owner) || member.Name is nameof(Type.Name) or nameof(Type.FullName);
    }

    private static bool IsReflection(Type type) =>
        type.IsAssignableTo(typeof(MemberInfo))
        || type == typeof(AppDomain)
        || type.Namespace?.Split('.') is ["System", "Reflection" or "Runtime", ..];
}
