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
    private static readonly Dictionary<string, StringComparer> Comparers = new()
    {
        [nameof(StringComparer.Ordinal)] = StringComparer.Ordinal,
        [nameof(StringComparer.OrdinalIgnoreCase)] = StringComparer.OrdinalIgnoreCase,
        [nameof(StringComparer.InvariantCulture)] = StringComparer.InvariantCulture,
        [nameof(StringComparer.InvariantCultureIgnoreCase)] = StringComparer.InvariantCultureIgnoreCase,
    };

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
        _ when TypeNames.IsFrameworks(type) || type.IsDefined(typeof(CompilerGeneratedAttribute)) =>
            TypeHierarchy.FindGeneric(type, typeof(IEnumerable<>))?.GenericTypeArguments[0],
        _ => null,
    };

    /// <summary>Whether listing a sequence would run a query or an iterator.</summary>
    public static bool IsLazy(Type type) => type.Namespace == "System.Linq" || typeof(IEnumerator).IsAssignableFrom(type);

    /// <summary>The type that the other end builds: the same if it can, else one that fits the declared type, else null.</summary>
    public static Type? Target(Type type, Type declared, Type item)
    {
        var visible = TypeHierarchy.Lineage(type).First(IsVisible);
        if (type.IsArray || (visible.IsGenericType && CanBeBuiltFromItems(visible, item)))
        {
            return visible;
        }

        Type[] substitutes = [typeof(List<>).MakeGenericType(item), item.MakeArrayType()];
        return substitutes.FirstOrDefault(declared.IsAssignableFrom);
    }

    /// <returns>False if the collection has a comparer that the other end could not find.</returns>
    public static bool TryNameComparer(object collection, out string? name)
    {
        var type = collection.GetType();
        var comparer = (type.GetProperty("Comparer") ?? type.GetProperty("KeyComparer"))?.GetValue(collection);
        name = Comparers.FirstOrDefault(known => known.Value.Equals(comparer)).Key;
        return comparer is null || name is not null || IsDefault(comparer);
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

        var builder = Builders(type).Where(each => TakesOnlyItemsAndComparer(each, item)).MaxBy(each => each.GetParameters().Length)!;
        object?[] arguments = [.. builder.GetParameters().Select(ArgumentFor)];
        return builder is ConstructorInfo constructor ? constructor.Invoke(arguments) : builder.Invoke(null, arguments)!;

        object? ArgumentFor(ParameterInfo parameter) =>
            IsComparer(parameter) ? comparer ?? DefaultComparer(parameter.ParameterType) : Source(parameter, items);
    }

    private static MethodInfo[] Methods(Type holder, string name) => [.. holder.GetMethods().Where(method => method.Name == name)];

    private static bool IsVisible(Type type) =>
        type.IsGenericType ? type.GetGenericTypeDefinition().IsVisible : type.IsVisible || type.IsArray;

    private static IEnumerable<MethodBase> Builders(Type type)
    {
        if (!Factories.TryGetValue(type.GetGenericTypeDefinition(), out var methods))
        {
            return type.GetConstructors();
        }

        return methods
            .Where(method => method.GetGenericArguments().Length == type.GenericTypeArguments.Length)
            .Select(method => method.MakeGenericMethod(type.GenericTypeArguments));
    }

    private static bool CanBeBuiltFromItems(Type type, Type item) =>
        Builders(type).SelectMany(builder => builder.GetParameters()).Any(parameter => IsSource(parameter, item));

    private static bool TakesOnlyItemsAndComparer(MethodBase builder, Type item)
    {
        var parameters = builder.GetParameters();
        return parameters.Length <= 2
            && parameters.Count(parameter => IsSource(parameter, item)) == 1
            && parameters.Count(IsComparer) == parameters.Length - 1;
    }

    private static bool IsComparer(ParameterInfo parameter) => parameter.ParameterType.Name is "IComparer`1" or "IEqualityComparer`1";

    private static bool IsDefault(object comparer)
    {
        var property = comparer.GetType().GetProperty("Default", BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy);
        return comparer.Equals(property?.GetValue(null));
    }

    private static object? DefaultComparer(Type contract)
    {
        var definition = contract.Name == "IComparer`1" ? typeof(Comparer<>) : typeof(EqualityComparer<>);
        return definition.MakeGenericType(contract.GenericTypeArguments).GetProperty("Default")!.GetValue(null);
    }

    private static bool IsSource(ParameterInfo parameter, Type item) =>
        parameter.ParameterType == typeof(IEnumerable<>).MakeGenericType(item) || parameter.ParameterType.Name == "IDictionary`2";

    private static object Source(ParameterInfo parameter, IList items) => parameter.ParameterType.IsInstanceOfType(items)
        ? items
        : Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(parameter.ParameterType.GenericTypeArguments), items)!;
}
