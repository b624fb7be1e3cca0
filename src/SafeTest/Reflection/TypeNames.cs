using System.Collections.Concurrent;

namespace SafeTest.Reflection;

internal static class TypeNames
{
    private static readonly ConcurrentDictionary<string, Type> Found = new();
    private static readonly ConcurrentDictionary<Type, string> Named = new();

    /// <summary>For people: <c>List&lt;String&gt;</c>.</summary>
    public static string Short(Type type) => type switch
    {
        { IsArray: true } => $"{Short(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]",
        { IsGenericType: true } => $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Short))}>",
        _ => type.Name,
    };

    /// <summary>For the other process. Versions are left out, since a build server stamps its own on the same source.</summary>
    public static string Full(Type type) => Named.GetOrAdd(type, static key =>
    {
        var parts = key.AssemblyQualifiedName!.Split(", ");
        return string.Join(", ", parts.Where(part => !part.StartsWith("Version=", StringComparison.Ordinal)));
    });

    /// <summary>A miss is not remembered, since a browser may load the assembly later.</summary>
    public static Type? Find(string fullName)
    {
        if (Found.TryGetValue(fullName, out var known))
        {
            return known;
        }

        return Type.GetType(fullName, throwOnError: false) is { } type ? Found.GetOrAdd(fullName, type) : null;
    }

    public static bool IsFrameworks(Type type) => HasFrameworkNamespace(type) && FrameworkAssemblies.Contains(type.Assembly);

    public static bool HasFrameworkNamespace(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft";
}
