using System.Globalization;
using System.Text.Json.Nodes;
using SafeTest.Blazor.Services;
using SafeTest.Protocol;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

internal static class ServiceNames
{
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

        if (TypeNames.Find(key.Text("type")) is not { } keyType || !ServiceId.IsSimpleKey(keyType))
        {
            return null;
        }

        return new ServiceId(type, Parse(keyType, key.Text("text")));
    }

    public static JsonObject WriteTo(this ServiceId service, JsonObject message)
    {
        message["type"] = TypeNames.Full(service.Type);
        if (service.Key is not null)
        {
            message["key"] = new JsonObject { ["type"] = TypeNames.Full(service.Key.GetType()), ["text"] = Convert.ToString(service.Key, CultureInfo.InvariantCulture) };
        }

        return message;
    }

    private static object Parse(Type type, string text) => type.IsEnum ? Enum.Parse(type, text) : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
}
