using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;
using SafeTest.Core.Points;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Points;

/// <summary>What generated code tells of an override point. Not for use in source code.</summary>
/// <param name="id">The id that the weaver gave the member's guard.</param>
/// <param name="name">Its path under <c>Overrides</c>.</param>
/// <param name="assemblies">The assemblies that should hold the guard.</param>
/// <param name="typeArguments">The type arguments of its type and its own.</param>
/// <param name="returnsValueTask">Whether an async member returns a <see cref="ValueTask"/> and not a <see cref="Task"/>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PointInfo(string id, string name, string[] assemblies, Type[] typeArguments, bool returnsValueTask)
{
    private static readonly ConcurrentDictionary<string, HashSet<string>?> GuardsByAssembly = new();

    internal PointKey Key { get; } = new(id, typeArguments);

    internal string Name => Key.TypeArguments.Length == 0
        ? $"Overrides.{name}"
        : $"Overrides.{name} for <{string.Join(", ", Key.TypeArguments.Select(TypeNames.Short))}>";

    internal IReadOnlyList<string> Assemblies => assemblies;

    internal bool ReturnsValueTask => returnsValueTask;

    /// <summary>Null for a .NET member.</summary>
    internal IPagePoint? InPage { get; init; }

    /// <summary>The generator reads attributes, and only a guard makes an override work.</summary>
    internal void EnsureGuarded()
    {
        if (InPage is not null || assemblies.Any(assembly => GuardsIn(assembly)?.Contains(Key.Id) == true))
        {
            return;
        }

        var where = string.Join(" or ", assemblies);
        var isForeignMember = Key.Id.StartsWith('|');
        if (isForeignMember)
        {
            throw new SafeTestException(
                $"{Name} cannot apply: no use of that member in {where} can be overridden. "
                + "Put its [assembly: Overridable] into the project that uses it, and look for warning SAFE206 in the build. "
                + "If the member overrides a virtual one, name the base type, since calls are compiled against that.");
        }

        throw new SafeTestException(
            $"{Name} cannot apply: the {where} that is loaded has no guard for it. "
            + "Either it was built with SafeTest off, or the tests were built against another version of it. "
            + "Build the test project again.");
    }

    private static HashSet<string>? GuardsIn(string assembly) => GuardsByAssembly.GetOrAdd(assembly, ReadGuards);

    private static HashSet<string>? ReadGuards(string assembly) =>
        Assembly.Load(new AssemblyName { Name = assembly }).GetCustomAttribute<WovenAttribute>()?.Points.ToHashSet();
}
