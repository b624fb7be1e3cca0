using System.Collections.Concurrent;

namespace SafeTest.Blazor;

internal static class TypeNames
{
    private static readonly ConcurrentDictionary<string, Type?> Found = new();

    /// <summary>For people: <c>List&lt;String&gt;</c>.</summary>
    public static string Short(Type type) => type switch
    {
        { IsArray: true } => $"{Short(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]",
        { IsGenericType: true } => $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Short))}>",
        _ => type.Name,
    };

    /// <summary>For the other process.</summary>
    public static string Full(Type type) => type.AssemblyQualifiedName!;

    public static Type? Find(string fullName) => Found.GetOrAdd(fullName, static name => Type.GetType(name, throwOnError: false));

    public static bool IsFrameworks(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft";
}
