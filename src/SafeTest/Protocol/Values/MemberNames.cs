using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>Names a method, property or field by its signature. Metadata tokens differ between the two runtimes' libraries.</summary>
internal static class MemberNames
{
    private const BindingFlags All =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static JsonObject Write(MemberInfo member)
    {
        var method = member as MethodInfo;
        var definition = method is { IsGenericMethod: true } ? method.GetGenericMethodDefinition() : member;
        var typeArguments = method?.GetGenericArguments() ?? [];
        return new()
        {
            ["type"] = TypeNames.Full(member.DeclaringType!),
            ["name"] = member.Name,
            ["signature"] = Signature(definition),
            ["arguments"] = typeArguments.Select(TypeNames.Full).ToJson(),
        };
    }

    public static MemberInfo Read(JsonNode node, Func<string, Type> findType)
    {
        var overloads = findType(node.Text("type")).GetMember(node.Text("name"), All);
        var member = overloads.First(each => Signature(each) == node.Text("signature"));
        return member is MethodInfo { IsGenericMethodDefinition: true } generic
            ? generic.MakeGenericMethod([.. node.Texts("arguments").Select(findType)])
            : member;
    }

    private static string Signature(MemberInfo member)
    {
        if (member is not MethodInfo method)
        {
            return "";
        }

        var parameters = string.Join(",", method.GetParameters().Select(parameter => parameter.ParameterType));
        return $"{method.GetGenericArguments().Length}({parameters})";
    }
}
