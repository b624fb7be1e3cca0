using System.Collections;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.CompilerServices;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>The framework's collections cross as their items and are built again, since hash codes differ between processes.</summary>
internal static class Collections
{
    private static readonly Dictionary<string, StringComparer> Comparers = new[]
    {
        nameof(StringComparer.Ordinal), nameof(StringComparer.OrdinalIgnoreCase), nameof(StringComparer.InvariantCulture), nameof(StringComparer.InvariantCultureIgnoreCase),
    }.ToDictionary(name => name, name => (StringComparer)typeof(StringComparer).GetProperty(name)!.GetValue(null)!);

    private static readonly Dictionary<Type, MethodInfo[]> Factories = new()
    {
        [typeof(ImmutableList<>)] = Methods(typeof(ImmutableList), "CreateRange"),
        [typeof(ImmutableHashSet<>)] = Methods(typeof(ImmutableHashSet), "CreateRange"),
        [typeof(ImmutableSortedSet<>)] = Methods(typeof(ImmutableSortedSet), "CreateRange"),
        [typeof(ImmutableDictionary<,>)] = Methods(typeof(ImmutableDictionary), "CreateRange"),
        [typeof(ImmutableSortedDictionary<,>)] = Methods(typeof(ImmutableSortedDictionary), "CreateRange"),
        [typeof(ImmutableQueue<>)] = Methods(typeof(ImmutableQueue), "CreateRange"),
        [typeof(ImmutableStack<>)] = Methods(typeof(ImmutableStack), "CreateRange"),
        [typeof(FrozenSet<>)] = Methods(typeof(FrozenSet), "ToFrozenSet"),
        [typeof(FrozenDictionary<,>)] = Methods(typeof(FrozenDictionary), "ToFrozenDictionary"),
    };

    /// <summary>The item type of an array, or of a sequence whose class is the framework's or the compiler's. Else null.</summary>
    public static Type? ItemType(Type type) => type switch
    {
        { IsArray: true } => type.GetElementType(),
        { IsValueType: true } or { Namespace: "System.Collections.ObjectModel" } => null,
        _ when TypeNames.IsFrameworks(type) || type.IsDefined(typeof(CompilerGeneratedAttribute)) => TypeHierarchy.FindGeneric(type, typeof(IEnumerable<>))?.GenericTypeArguments[0],
        _ => null,
    };

    /// <summary>Whether listing it would run a query or an iterator.</summary>
    public static bool IsLazy(Type type) => type.Namespace == "System.Linq" || typeof(IEnumerator).IsAssignableFrom(type);

    /// <summary>What the other end builds: the same type where it can, else one that fits the declared type. Null if there is none.</summary>
    public static Type? Target(Type type, Type declared, Type item)
    {
        var visible = TypeHierarchy.Lineage(type).First(level => level.IsGenericType ? level.GetGenericTypeDefinition().IsVisible : level.IsVisible || level.IsArray);
        if (type.IsArray || (visible.IsGenericType && Builders(visible).Any(builder => builder.GetParameters().Any(parameter => IsSource(parameter, item)))))
        {
            return visible;
        }

        return new[] { typeof(List<>).MakeGenericType(item), item.MakeArrayType() }.FirstOrDefault(declared.IsAssignableFrom);
    }

    /// <returns>False if the collection has a comparer that the other end could not find.</returns>
    public static bool TryNameComparer(object collection, out string? name)
    {
        var type = collection.GetType();
        var comparer = (type.GetProperty("Comparer") ?? type.GetProperty("KeyComparer"))?.GetValue(collection);
        name = Comparers.FirstOrDefault(known => known.Value.Equals(comparer)).Key;
        return comparer is null || name is not null || comparer.Equals(comparer.GetType().GetProperty("Default", BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy)?.GetValue(null));
    }

    /// <param name="type">A collection that is no array.</param>
    /// <param name="items">A <see cref="List{T}"/> of its items, in the order in which it listed them.</param>
    /// <param name="comparerName">What <see cref="TryNameComparer"/> gave.</param>
    public static object Build(Type type, IList items, string? comparerName)
    {
        var item = items.GetType().GenericTypeArguments[0];
        var comparer = comparerName is null ? null : Comparers[comparerName];
        if (type.Name.Contains("Stack`", StringComparison.Ordinal))
        {
            items.GetType().GetMethod("Reverse", [])!.Invoke(items, null);
        }

        var builder = Builders(type)
            .Where(each => each.GetParameters() is var all && all.Count(parameter => IsSource(parameter, item)) == 1 && all.Count(IsComparer) == all.Length - 1 && all.Length <= 2)
            .MaxBy(each => each.GetParameters().Length)!;
        object?[] arguments = [.. builder.GetParameters().Select(parameter => IsComparer(parameter) ? comparer ?? DefaultComparer(parameter.ParameterType) : Source(parameter, items))];
        return builder is ConstructorInfo constructor ? constructor.Invoke(arguments) : builder.Invoke(null, arguments)!;
    }

    private static MethodInfo[] Methods(Type holder, string name) => [.. holder.GetMethods().Where(method => method.Name == name)];

    private static IEnumerable<MethodBase> Builders(Type type) => Factories.TryGetValue(type.GetGenericTypeDefinition(), out var methods)
        ? methods.Where(method => method.GetGenericArguments().Length == type.GenericTypeArguments.Length).Select(method => method.MakeGenericMethod(type.GenericTypeArguments))
        : type.GetConstructors();

    private static bool IsComparer(ParameterInfo parameter) => parameter.ParameterType.Name is "IComparer`1" or "IEqualityComparer`1";

    private static object? DefaultComparer(Type contract) =>
        (contract.Name == "IComparer`1" ? typeof(Comparer<>) : typeof(EqualityComparer<>)).MakeGenericType(contract.GenericTypeArguments).GetProperty("Default")!.GetValue(null);

    private static bool IsSource(ParameterInfo parameter, Type item) =>
        parameter.ParameterType == typeof(IEnumerable<>).MakeGenericType(item) || parameter.ParameterType.Name == "IDictionary`2";

    private static object Source(ParameterInfo parameter, IList items) => parameter.ParameterType.IsInstanceOfType(items)
        ? items
        : Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(parameter.ParameterType.GenericTypeArguments), items)!;
}
