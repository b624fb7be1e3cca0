using System.Globalization;
using System.Text.Json.Nodes;
using SafeTest.Blazor.Remote;

namespace SafeTest.Blazor.Services;

/// <summary>What a container is asked for: a type, and the key of a keyed service.</summary>
internal readonly record struct ServiceId(Type Type, object? Key = null)
{
    /// <summary>Whether another process can make an equal key from its text.</summary>
    public bool CanCross => Key is null || IsSimple(Key.GetType());

    /// <summary>The call that replaces this service, for messages.</summary>
    public string Call => $"ReplaceService<{TypeNames.Short(Type)}>{KeyText}";

    private string KeyText => Key is null ? "" : $" with the key '{Key}'";

    /// <summary>Null if this process does not have the type, or the key is of a kind that cannot cross.</summary>
    public static ServiceId? Read(JsonNode written)
    {
        if (TypeNames.Find(written.Text("type")) is not { } type)
        {
            return null;
        }

        if (written["key"] is not { } key)
        {
            return new ServiceId(type);
        }

        if (TypeNames.Find(key.Text("type")) is not { } keyType || !IsSimple(keyType))
        {
            return null;
        }

        return new ServiceId(type, Parse(keyType, key.Text("text")));
    }

    public JsonObject WriteTo(JsonObject message)
    {
        message["type"] = TypeNames.Full(Type);
        if (Key is not null)
        {
            message["key"] = new JsonObject { ["type"] = TypeNames.Full(Key.GetType()), ["text"] = Convert.ToString(Key, CultureInfo.InvariantCulture) };
        }

        return message;
    }

    public override string ToString() => TypeNames.Short(Type) + KeyText;

    private static bool IsSimple(Type type) => type == typeof(string) || type.IsEnum || (type.IsPrimitive && type.IsAssignableTo(typeof(IConvertible)));

    private static object Parse(Type type, string text) => type.IsEnum ? Enum.Parse(type, text) : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
}
