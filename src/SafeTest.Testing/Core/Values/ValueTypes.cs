using System.Reflection;
using System.Runtime.CompilerServices;
using SafeTest.AspNetCore.Metadata;
using SafeTest.Reflection;

namespace SafeTest.Core.Values;

/// <summary>The facts about a type by which a <see cref="ValueModel"/> decides whether its members are data.</summary>
internal static class ValueTypes
{
    /// <summary>A type of .NET itself, whose members are not the app's data. Event arguments are data, whoever declares them.</summary>
    public static bool IsFrameworkType(Type type) => TypeNames.IsFrameworks(type) && !IsEventArguments(type);

    /// <summary>A type of .NET, or of a signed library in its namespaces such as a database driver. Its getters may do anything.</summary>
    public static bool IsLibraryType(Type type) =>
        TypeNames.HasFrameworkNamespace(type)
        && !IsEventArguments(type)
        && type.Assembly.GetName().GetPublicKeyToken() is [_, ..]
        && !Assemblies.IsWoven(type.Assembly);

    /// <summary>Tells a library's plain data, such as <c>ProblemDetails</c>, from its services.</summary>
    public static bool IsPropertyBag(Type type) =>
        type.GetConstructor(Type.EmptyTypes) is not null && !typeof(IDisposable).IsAssignableFrom(type);

    /// <summary>
    /// True for tuples, pairs and the app's types that have no hand-written <c>Equals</c>.
    /// The compiler's <c>Equals</c> does not count: in a record, it compares an array by reference, which no test means.
    /// </summary>
    public static bool IsComparedByContent(Type type)
    {
        var equals = type.GetMethod(nameof(Equals), [typeof(object)])!;
        if (typeof(ITuple).IsAssignableFrom(type) || IsPair(type))
        {
            return true;
        }

        return !IsFrameworkType(type) && (IsRootType(equals.DeclaringType) || HasGeneratedEquals(type));
    }

    public static bool HasOwnText(Type type) =>
        type.GetMethod(nameof(ToString), Type.EmptyTypes)?.DeclaringType is { } owner && !IsRootType(owner);

    /// <summary>True for an anonymous type or an iterator, whose name means nothing to a reader.</summary>
    public static bool IsCompilerGenerated(Type type) => type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    public static bool IsPair(Type type) => IsMadeFrom(type, typeof(KeyValuePair<,>));

    public static bool IsMadeFrom(Type type, params Type[] definitions) =>
        type.IsGenericType && definitions.Contains(type.GetGenericTypeDefinition());

    private static bool IsEventArguments(Type type) => type.IsSubclassOf(typeof(EventArgs));

    private static bool IsRootType(Type? type) => type == typeof(object) || type == typeof(ValueType);

    private static bool HasGeneratedEquals(Type type) =>
        type.IsDefined(typeof(CompilerGeneratedAttribute))
        || type.GetMethod(nameof(Equals), [type])?.IsDefined(typeof(CompilerGeneratedAttribute)) == true;
}
