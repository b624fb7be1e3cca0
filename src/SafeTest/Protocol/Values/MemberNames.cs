using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>Names a method, property or field by its signature. Metadata tokens differ between the two runtimes' libraries.</summary>
internal static class MemberNames
{
    private const BindingFlags All = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static JsonObject Write(MemberInfo member) => new()
    {
        ["type"] = TypeNames.Full(member.DeclaringType!),
        ["name"] = member.Name,
        ["signature"] = Signature(member is MethodInfo { IsGenericMethod: true } generic ? generic.GetGenericMethodDefinition() : member),
        ["arguments"] = ((member as MethodInfo)?.GetGenericArguments() ?? []).Select(TypeNames.Full).ToJson(),
    };

    public static MemberInfo Read(JsonNode node, Func<string, Type> findType)
    {
        var member = findType(node.Text("type")).GetMember(node.Text("name"), All).First(each => Signature(each) == node.Text("signature"));
        return member is MethodInfo { IsGenericMethodDefinition: true } generic ? generic.MakeGenericMethod([.. node.List("arguments").Select(name => findType((string)name!))]) : member;
    }

    private static string Signature(MemberInfo member) =>
        member is MethodInfo method ? $"{method.GetGenericArguments().Length}({string.Join(",", method.GetParameters().Select(parameter => parameter.ParameterType))})" : "";
}
