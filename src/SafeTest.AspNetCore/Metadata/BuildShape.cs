using System.Collections.Concurrent;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Metadata;

/// <summary>
/// A hash of what an assembly declares: its types, their members and its override points. A module's id or its bytes
/// would differ with the machine, the path, the configuration and the compiler, though the source is the same.
/// </summary>
internal static class BuildShape
{
    private const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    // What compilers and coverage tools add.
    private static readonly string[] AddedNamespaces = ["System.", "Microsoft.CodeAnalysis.", "Microsoft.CodeCoverage.", "Coverlet.", "__"];

    private static readonly ConcurrentDictionary<string, Lazy<string?>> Shapes = new();

    /// <returns>Null if this process does not have the assembly.</returns>
    public static string? Of(string assemblyName) =>
        Shapes.GetOrAdd(assemblyName, name => new(() => Assemblies.TryLoad(name) is { } assembly ? Hash(assembly) : null)).Value;

    private static string Hash(Assembly assembly)
    {
        var points = assembly.GetCustomAttribute<WovenAttribute>()?.Points ?? [];
        var lines = Assemblies.TypesIn(assembly).Where(IsFromSource).SelectMany(Describe).Concat(points);
        var text = string.Join('\n', lines.Order(StringComparer.Ordinal));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    private static IEnumerable<string> Describe(Type type)
    {
        var members = Assemblies.Readable(() => type.GetMembers(Own).Where(IsListed).Select(member => $"{type} {member}"));
        return members.Prepend($"{type}");
    }

    private static bool IsFromSource(Type type) =>
        !IsGenerated(type.FullName!) && !AddedNamespaces.Any(start => type.FullName!.StartsWith(start, StringComparison.Ordinal));

    private static bool IsListed(MemberInfo member) =>
        member is not (Type or ConstructorInfo { IsStatic: true }) && !IsGenerated(member.Name);

    private static bool IsGenerated(string name) => name.Contains('<', StringComparison.Ordinal);
}
