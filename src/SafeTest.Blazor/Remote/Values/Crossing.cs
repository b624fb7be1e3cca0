using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace SafeTest.Blazor.Remote.Values;

/// <summary>Which types cross as a copy of their fields. Copying fields needs no attribute or constructor, and loses nothing.</summary>
internal static class Crossing
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, (string Key, FieldInfo Field)[]> FieldsByType = new();
    private static readonly string[] DataNamespaces = ["System.Security.Claims", "System.Collections.ObjectModel", "System.ComponentModel.DataAnnotations"];
    private static readonly string[] DataClasses = ["Object", "Version", "List`1", "AuthenticationState", "ProblemDetails"];

    /// <summary>Null for plain data, else words that follow "is".</summary>
    public static string? WhyNot(Type type, Func<Type, bool> isService) => type switch
    {
        _ when Is<RenderFragment>(type) => "a Razor fragment",
        _ when Is<Delegate>(type) || Is<Expression>(type) || Is<EventCallback>(type) => "a delegate",
        _ when Is<Stream>(type) => "a stream",
        _ when Is<IComponent>(type) => "a component",
        _ when type == typeof(nint) || type == typeof(nuint) || type == typeof(Pointer) => "a pointer",
        { IsValueType: true } => null,
        _ when isService(type) && type.GetMethod("<Clone>$") is null => "a service instance",
        _ when Is<IDisposable>(type) || Is<IAsyncDisposable>(type) || !Lineage(type).Where(TypeNames.IsFrameworks).All(IsFrameworkData) => "a live object",
        _ => null,
    };

    /// <summary>An object's state. Those who listen to its events are not part of it.</summary>
    public static (string Key, FieldInfo Field)[] Fields(Type type) => FieldsByType.GetOrAdd(type, static key =>
    [
        .. Lineage(key).SelectMany((level, depth) => level.GetFields(Own).Where(field => level.GetEvent(field.Name, Own) is null).Select(field => ($"{field.Name}^{depth}", field))),
    ]);

    /// <summary>A field's name as its source has it.</summary>
    public static string SourceName(FieldInfo field) => field.Name.StartsWith('<') ? field.Name[1..field.Name.IndexOf('>', StringComparison.Ordinal)] : field.Name;

    public static Type? Generic(Type type, Type definition) =>
        Lineage(type).Concat(type.GetInterfaces()).FirstOrDefault(each => each.IsGenericType && each.GetGenericTypeDefinition() == definition);

    public static IEnumerable<Type> Lineage(Type? type) => type is null ? [] : Lineage(type.BaseType).Prepend(type);

    private static bool Is<T>(Type type) => typeof(T).IsAssignableFrom(type);

    // Other classes of the framework may hold handles, caches or hash codes that mean nothing in another process.
    private static bool IsFrameworkData(Type type) =>
        DataClasses.Contains(type.Name) || DataNamespaces.Contains(type.Namespace) || Is<EventArgs>(type) || Is<ITuple>(type) || type.Namespace == "Microsoft.AspNetCore.Components.Web";
}
