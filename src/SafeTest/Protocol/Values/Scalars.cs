using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>Values that cross as one string. A JSON number would lose digits of a <c>long</c>, and has no NaN.</summary>
internal static class Scalars
{
    public static string? Write(object value) => value switch
    {
        string text => WriteString(text),
        char letter => ((int)letter).ToString(CultureInfo.InvariantCulture),
        Enum member => member.ToString("D"),
        nint or nuint => null,
        IConvertible number when value.GetType().IsPrimitive => number.ToString(CultureInfo.InvariantCulture),
        byte[] bytes when value.GetType() == typeof(byte[]) => Convert.ToBase64String(bytes),
        Uri uri => (uri.IsAbsoluteUri ? "a" : "r") + uri.OriginalString,
        CultureInfo culture => culture.Name,
        Type type => TypeNames.Full(type),
        JsonElement { ValueKind: JsonValueKind.Undefined } => "",
        JsonElement element => element.GetRawText(),
        JsonNode node => node.ToJsonString(),
        _ => null,
    };

    public static object? Read(string text, Type type) => type switch
    {
        _ when type == typeof(string) => ReadString(text),
        _ when type == typeof(char) => (char)int.Parse(text, CultureInfo.InvariantCulture),
        { IsEnum: true } => Enum.Parse(type, text),
        { IsPrimitive: true } => Convert.ChangeType(text, type, CultureInfo.InvariantCulture),
        _ when type == typeof(byte[]) => Convert.FromBase64String(text),
        _ when type == typeof(Uri) => new Uri(text[1..], text[0] == 'a' ? UriKind.Absolute : UriKind.Relative),
        _ when type == typeof(CultureInfo) => CultureInfo.GetCultureInfo(text),
        _ when type == typeof(JsonElement) => text.Length == 0 ? default(JsonElement) : JsonElement.Parse(text),
        _ when typeof(JsonNode).IsAssignableFrom(type) => JsonNode.Parse(text),
        _ => TypeNames.Find(text),
    };

    // JSON text cannot hold half a surrogate pair, so a string that has one crosses as its bytes.
    private static string WriteString(string text) =>
        IsWellFormed(text) ? "=" + text : "#" + Convert.ToBase64String(MemoryMarshal.AsBytes(text.AsSpan()));

    private static string ReadString(string text) =>
        text[0] == '=' ? text[1..] : new string(MemoryMarshal.Cast<byte, char>(Convert.FromBase64String(text[1..])));

    private static bool IsWellFormed(string text) =>
        !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') || Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
}
