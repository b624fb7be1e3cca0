using System.Globalization;
using SafeTest.Blazor.Services;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

/// <summary>Names a service to another process.</summary>
internal static class ServiceNames
{
    public static ServiceName Write(ServiceId service)
    {
        var type = TypeNames.Full(service.Type);
        return service.Key is { } key
            ? new(type, (TypeNames.Full(key.GetType()), Convert.ToString(key, CultureInfo.InvariantCulture)!))
            : new(type, null);
    }

    /// <summary>Null if this process does not have the type, or the key is of a kind that cannot cross.</summary>
    public static ServiceId? Read(ServiceName name)
    {
        if (TypeNames.Find(name.Type) is not { } type)
        {
            return null;
        }

        if (name.Key is not { } key)
        {
            return new ServiceId(type);
        }

        if (TypeNames.Find(key.Type) is not { } keyType || !ServiceId.IsSimpleKey(keyType))
        {
            return null;
        }

        return new ServiceId(type, Parse(keyType, key.Text));
    }

    private static object Parse(Type type, string text) =>
        type.IsEnum ? Enum.Parse(type, text) : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
}
