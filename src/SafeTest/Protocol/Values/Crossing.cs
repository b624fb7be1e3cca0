using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>Which types cross as a copy of their fields. Copying fields needs no attribute or constructor, and loses nothing.</summary>
internal static class Crossing
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, (string Key, FieldInfo Field)[]> FieldsByType = new();
    private static readonly string[] DataClasses = ["Object", "Version", "List`1", "AuthenticationState", "ProblemDetails"];

    private static readonly string[] DataNamespaces =
    [
        "System.Security.Claims",
        "System.Collections.ObjectModel",
        "System.ComponentModel.DataAnnotations",
        "Microsoft.AspNetCore.Components.Web",
    ];

    // By name, since this assembly references only the base library.
    private static readonly Type? RenderFragment = FindInBlazor("RenderFragment");
    private static readonly Type? EventCallback = FindInBlazor("EventCallback");
    private static readonly Type? Component = FindInBlazor("IComponent");

    /// <summary>Null for plain data, else words that follow "is".</summary>
    public static string? WhyNot(Type type, Func<Type, bool> isService) => type switch
    {
        _ when type == RenderFragment => "a Razor fragment",
        _ when Is<Delegate>(type) || Is<Expression>(type) || type == EventCallback => "a delegate",
        _ when Is<Stream>(type) => "a stream",
        _ when type.IsAssignableTo(Component) => "a component",
        _ when type == typeof(nint) || type == typeof(nuint) || type == typeof(Pointer) => "a pointer",
        { IsValueType: true } => null,
        _ when isService(type) && !IsRecord(type) => "a service instance",
        _ when IsLiveObject(type) => "a live object",
        _ => null,
    };

    /// <summary>The fields that hold an object's state. The fields behind its events are left out.</summary>
    public static (string Key, FieldInfo Field)[] Fields(Type type) =>
        FieldsByType.GetOrAdd(type, static key => [.. TypeHierarchy.Lineage(key).SelectMany(DeclaredFields)]);

    /// <summary>A field's name as its source has it.</summary>
    public static string SourceName(FieldInfo field) =>
        field.Name.StartsWith('<') ? field.Name[1..field.Name.IndexOf('>', StringComparison.Ordinal)] : field.Name;

    private static IEnumerable<(string Key, FieldInfo Field)> DeclaredFields(Type level, int depth) => level.GetFields(Own)
        .Where(field => level.GetEvent(field.Name, Own) is null)
        .Select(field => ($"{field.Name}^{depth}", field));

    private static Type? FindInBlazor(string name) =>
        Type.GetType($"Microsoft.AspNetCore.Components.{name}, Microsoft.AspNetCore.Components");

    private static bool Is<T>(Type type) => typeof(T).IsAssignableFrom(type);

    private static bool IsRecord(Type type) => type.GetMethod("<Clone>$") is not null;

    private static bool IsLiveObject(Type type) =>
        Is<IDisposable>(type)
        || Is<IAsyncDisposable>(type)
        || !TypeHierarchy.Lineage(type).Where(TypeNames.IsFrameworks).All(IsFrameworkData);

    // Other classes of the framework may hold handles, caches or hash codes that mean nothing in another process.
    private static bool IsFrameworkData(Type type) =>
        DataClasses.Contains(type.Name) || DataNamespaces.Contains(type.Namespace) || Is<EventArgs>(type) || Is<ITuple>(type);
}
