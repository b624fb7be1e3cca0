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
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    // What compilers and coverage tools add.
    private static readonly string[] AddedNamespaces = ["System.", "Microsoft.CodeAnalysis.", "Microsoft.CodeCoverage.", "Coverlet.", "__"];

    private static readonly ConcurrentDictionary<string, Lazy<string?>> Shapes = new();

    /// <returns>Null if this process does not have the assembly.</returns>
    public static string? Of(string assemblyName) => Shapes.GetOrAdd(assemblyName, name => new(() => Assemblies.TryLoad(name) is { } assembly ? Hash(assembly) : null)).Value;

    private static string Hash(Assembly assembly)
    {
        var lines = Assemblies.TypesIn(assembly)
            .Where(type => IsWritten(type.FullName!) && !AddedNamespaces.Any(start => type.FullName!.StartsWith(start, StringComparison.Ordinal)))
            .SelectMany(type => Assemblies.Readable(() => type.GetMembers(Own).Where(IsWritten).Select(member => $"{type} {member}")).Prepend($"{type}"))
            .Concat(assembly.GetCustomAttribute<WovenAttribute>()?.Points ?? []);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines.Order(StringComparer.Ordinal)))));
    }

    private static bool IsWritten(MemberInfo member) => member is not (Type or ConstructorInfo { IsStatic: true }) && IsWritten(member.Name);

    private static bool IsWritten(string name) => !name.Contains('<', StringComparison.Ordinal);
}
