using SafeTest.Reflection;

namespace SafeTest.Blazor.Services;

/// <summary>What a container is asked for: a type, and the key of a keyed service.</summary>
internal readonly record struct ServiceId(Type Type, object? Key = null)
{
    /// <summary>Whether another process can make an equal key from its text.</summary>
    public bool CanCross => Key is null || IsSimpleKey(Key.GetType());

    /// <summary>The call that replaces this service, for messages.</summary>
    public string Call => $"ReplaceService<{TypeNames.Short(Type)}>{KeyText}";

    private string KeyText => Key is null ? "" : $" with the key '{Key}'";

    public static bool IsSimpleKey(Type type) =>
        type == typeof(string) || type.IsEnum || (type.IsPrimitive && type.IsAssignableTo(typeof(IConvertible)));

    public override string ToString() => TypeNames.Short(Type) + KeyText;
}
