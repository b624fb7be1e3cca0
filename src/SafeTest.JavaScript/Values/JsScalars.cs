using System.Globalization;
using System.Numerics;

namespace SafeTest.JavaScript.Values;

/// <summary>Translates the values that have no parts.</summary>
internal static class JsScalars
{
    private const long MostExact = (1L << 53) - 1;

    /// <returns>Null for a value that has parts.</returns>
    public static JsValue? From(object value) => value switch
    {
        string text => text,
        bool flag => flag,
        Enum member => JsEnums.Write(member),
        long and (> MostExact or < -MostExact) or ulong and > MostExact =>
            new JsValue(JsKind.Opaque, $"the {value.GetType().Name} {value}, too large for a number"),
        _ when IsNumber(value.GetType()) => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        BigInteger => new JsValue(JsKind.BigInt, value),
        DateTimeOffset time => Date(time),
        DateTime { Kind: DateTimeKind.Unspecified } time => Date(new DateTimeOffset(time, TimeSpan.Zero)),
        DateTime time => Date(time),
        DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        char or Guid or TimeSpan => value.ToString(),
        Uri address => address.OriginalString,
        byte[] bytes => new JsValue(JsKind.Bytes, bytes.Clone()),
        _ => (JsValue?)null,
    };

    /// <returns>Null if the value is not of that type.</returns>
    public static object? Read(JsValue value, Type type) => value.Content switch
    {
        _ when type.IsEnum => JsEnums.Read(value, type),
        _ when value.Kind == JsKind.Opaque => null,
        byte[] bytes when type == typeof(byte[]) => bytes.Clone(),
        string or bool or double or BigInteger or DateTimeOffset when value.Content.GetType() == type => value.Content,
        double number when IsNumber(type) => Narrow(number, type),
        DateTimeOffset time when type == typeof(DateTime) => time.UtcDateTime,
        _ => null,
    };

    private static bool IsNumber(Type type) => Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    // A Date has no offset, and counts whole milliseconds.
    private static JsValue Date(DateTimeOffset time) =>
        new(JsKind.Date, DateTimeOffset.FromUnixTimeMilliseconds(time.ToUnixTimeMilliseconds()));

    private static object? Narrow(double number, Type type)
    {
        var takesFractions = type == typeof(float) || type == typeof(decimal);
        try
        {
            return takesFractions || double.IsInteger(number) ? Convert.ChangeType(number, type, CultureInfo.InvariantCulture) : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
