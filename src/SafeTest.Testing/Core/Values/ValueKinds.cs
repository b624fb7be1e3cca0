using System.Collections;
using System.Collections.Immutable;
using SafeTest.Reflection;

namespace SafeTest.Core.Values;

/// <summary>Sorts arguments into the kinds that are compared and written alike.</summary>
internal static class ValueKinds
{
    /// <summary>True for what can be listed without running a query or an iterator.</summary>
    public static bool IsCollection(object value) => value is ICollection || Implements(value, typeof(IReadOnlyCollection<>), typeof(ICollection<>));

    public static bool IsUnordered(object value) =>
        value is IDictionary || Implements(value, typeof(ISet<>), typeof(IReadOnlySet<>), typeof(IDictionary<,>), typeof(IReadOnlyDictionary<,>));

    /// <summary>A type whose fields are not the app's data. Event arguments are data, whoever declares them.</summary>
    public static bool IsOpaque(Type type) => TypeNames.IsFrameworks(type) && !type.IsSubclassOf(typeof(EventArgs));

    public static bool IsPair(Type type) => IsMadeFrom(type, typeof(KeyValuePair<,>));

    /// <summary>A default <see cref="ImmutableArray{T}"/> or <see cref="ArraySegment{T}"/>, which throws when it is listed.</summary>
    public static bool IsUnset(object value) =>
        IsMadeFrom(value.GetType(), typeof(ImmutableArray<>), typeof(ArraySegment<>)) && value.Equals(Activator.CreateInstance(value.GetType()));

    /// <summary>The items of a <see cref="Memory{T}"/> or <see cref="ReadOnlyMemory{T}"/>; any other value as it is.</summary>
    public static object? Unwrap(object? value) =>
        value is not null && IsMadeFrom(value.GetType(), typeof(Memory<>), typeof(ReadOnlyMemory<>)) ? value.GetType().GetMethod(nameof(Memory<>.ToArray))!.Invoke(value, null) : value;

    public static Type? SequenceType(object value) => value.GetType().GetInterfaces().FirstOrDefault(type => IsMadeFrom(type, typeof(IEnumerable<>)));

    private static bool Implements(object value, params Type[] definitions) => value.GetType().GetInterfaces().Any(type => IsMadeFrom(type, definitions));

    private static bool IsMadeFrom(Type type, params Type[] definitions) => type.IsGenericType && definitions.Contains(type.GetGenericTypeDefinition());
}
