using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace SafeTest.Core.Settings;

/// <summary>Reads the text of a setting as the type of one of Playwright's options.</summary>
internal static class OptionValues
{
    private static readonly JsonSerializerOptions Lenient = new(JsonSerializerDefaults.Web)
    {
        AllowTrailingCommas = true,
        Converters = { new JsonStringEnumConverter() },
    };

    private static readonly Dictionary<Type, Func<Setting, object>> Parsers = new()
    {
        [typeof(string)] = setting => setting.Value,
        [typeof(bool)] = setting => setting.AsSwitch(),
        [typeof(int)] = setting => WholeNumber(setting),
        [typeof(float)] = setting => Number(setting),
        [typeof(Regex)] = Pattern,
        [typeof(IEnumerable<KeyValuePair<string, string>>)] = setting => Json<Dictionary<string, string>>(setting, """{"name": "value"}"""),
        [typeof(IEnumerable<KeyValuePair<string, object>>)] = setting => Json<Dictionary<string, object>>(setting, """{"name": true}"""),
        [typeof(IEnumerable<string>)] = setting => Json<string[]>(setting, """["one", "two"]"""),
    };

    public static object Parse(Setting setting, Type option)
    {
        var type = Nullable.GetUnderlyingType(option) ?? option;
        if (Parsers.TryGetValue(type, out var parse))
        {
            return parse(setting);
        }

        if (type.IsEnum)
        {
            return Enum.Parse(type, setting.AsChoice(Enum.GetNames(type)));
        }

        return Json(setting, type, """[{"name": "value"}]""");
    }

    public static T Json<T>(Setting setting, string example) => (T)Json(setting, typeof(T), example);

    // Single quotes are allowed, as Playwright allows them. The error leaves the value out, since headers and credentials come this way.
    private static object Json(Setting setting, Type type, string example)
    {
        var value = TryJson(setting.Value, type) ?? TryJson(setting.Value.Replace('\'', '"'), type);
        return value ?? throw new SafeTestException($"{setting.Name} cannot be read. Set it to JSON such as {example}.");
    }

    private static object? TryJson(string text, Type type)
    {
        try
        {
            return JsonSerializer.Deserialize(text, type, Lenient);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static int WholeNumber(Setting setting)
    {
        if (!int.TryParse(setting.Bare, CultureInfo.InvariantCulture, out var number))
        {
            throw setting.Wrong("a whole number, in digits only");
        }

        return number;
    }

    private static float Number(Setting setting)
    {
        var isTime = setting.Name.EndsWith("Timeout", StringComparison.Ordinal)
            || setting.Name.EndsWith("SlowMo", StringComparison.Ordinal);
        var isNumber = float.TryParse(setting.Bare, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        var isInRange = isTime ? number is >= 0 and < int.MaxValue : float.IsFinite(number);
        if (!isNumber || !isInRange)
        {
            throw setting.Wrong(isTime ? "a number of milliseconds, such as 5000" : "a number, such as 1.5");
        }

        return number;
    }

    private static Regex Pattern(Setting setting)
    {
        try
        {
            return new(setting.Value);
        }
        catch (RegexParseException exception)
        {
            throw setting.Wrong($"a regular expression ({exception.Message.TrimEnd('.')})");
        }
    }
}
