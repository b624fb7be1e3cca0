using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace SafeTest.Core.Settings;

/// <summary>Reads the text of a setting as the type of one of Playwright's options.</summary>
internal static class OptionValues
{
    private static readonly JsonSerializerOptions Lenient = new(JsonSerializerDefaults.Web) { AllowTrailingCommas = true, Converters = { new JsonStringEnumConverter() } };

    public static object Parse(Setting setting, Type option) => (Nullable.GetUnderlyingType(option) ?? option) switch
    {
        var type when type == typeof(string) => setting.Value,
        var type when type == typeof(bool) => setting.AsSwitch(),
        var type when type == typeof(int) => int.TryParse(setting.Bare, CultureInfo.InvariantCulture, out var whole) ? whole : throw setting.Wrong("a whole number, in digits only"),
        var type when type == typeof(float) => Number(setting),
        var type when type == typeof(Regex) => Pattern(setting),
        var type when type == typeof(IEnumerable<KeyValuePair<string, string>>) => Json<Dictionary<string, string>>(setting, """{"name": "value"}"""),
        var type when type == typeof(IEnumerable<KeyValuePair<string, object>>) => Json<Dictionary<string, object>>(setting, """{"name": true}"""),
        var type when type == typeof(IEnumerable<string>) => Json<string[]>(setting, """["one", "two"]"""),
        { IsEnum: true } type => Enum.Parse(type, setting.AsChoice(Enum.GetNames(type))),
        var type => Json(setting, type, """[{"name": "value"}]"""),
    };

    public static T Json<T>(Setting setting, string example) => (T)Json(setting, typeof(T), example);

    // Single quotes are allowed, as Playwright allows them. The error leaves the value out, since headers and credentials come this way.
    private static object Json(Setting setting, Type type, string example) =>
        TryJson(setting.Value, type) ?? TryJson(setting.Value.Replace('\'', '"'), type) ?? throw new SafeTestException($"{setting.Name} cannot be read. Set it to JSON such as {example}.");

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

    private static float Number(Setting setting)
    {
        var isTime = setting.Name.EndsWith("Timeout", StringComparison.Ordinal) || setting.Name.EndsWith("SlowMo", StringComparison.Ordinal);
        return float.TryParse(setting.Bare, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && float.IsFinite(number) && (!isTime || number is >= 0 and < int.MaxValue)
            ? number
            : throw setting.Wrong(isTime ? "a number of milliseconds, such as 5000" : "a number, such as 1.5");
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
