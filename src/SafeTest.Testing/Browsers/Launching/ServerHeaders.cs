using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Playwright;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Launching;

/// <summary>The headers of a connection to a browser server.</summary>
internal static class ServerHeaders
{
    private const string LaunchHeader = "x-playwright-launch-options";

    private static readonly JsonSerializerOptions WithoutNulls = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    /// <summary>Reads a JSON object, or lines of <c>Name: value</c>. No error repeats any of it.</summary>
    public static List<KeyValuePair<string, string>> Parse(Setting? setting)
    {
        const string Example = """{"Authorization": "Bearer abc"}""";
        List<KeyValuePair<string, string>> headers = setting?.Bare switch
        {
            null => [],
            ['{', ..] json => [.. OptionValues.Json<Dictionary<string, string>>(setting with { Value = json }, Example)],
            var text => ParseLines(text),
        };
        var names = headers.Select(header => header.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (!headers.All(IsValid) || names.Count != headers.Count)
        {
            throw new SafeTestException(
                $"{setting!.Name} cannot be read. "
                + $"Set it to lines of 'Name: value', or to JSON such as {Example}, in ASCII and with each name once.");
        }

        return headers;
    }

    /// <summary>Adds the launch options, unless a header has them already.</summary>
    public static Dictionary<string, string> With(IEnumerable<KeyValuePair<string, string>>? given, BrowserTypeLaunchOptions launch)
    {
        // A server never takes the environment, which may hold secrets. It wants the preferences as an object, not as a list of pairs.
        var options = JsonSerializer.SerializeToNode(new BrowserTypeLaunchOptions(launch) { Env = null }, WithoutNulls)!;
        if (launch.FirefoxUserPrefs is { } preferences)
        {
            options["firefoxUserPrefs"] = JsonSerializer.SerializeToNode(preferences.ToDictionary());
        }

        var headers = new Dictionary<string, string>(given ?? [], StringComparer.OrdinalIgnoreCase);
        headers.TryAdd(LaunchHeader, options.ToJsonString());
        return headers;
    }

    private static List<KeyValuePair<string, string>> ParseLines(string text) =>
    [
        .. from line in text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
           let parts = line.Split(':', 2, StringSplitOptions.TrimEntries)
           select KeyValuePair.Create(parts[0], parts.ElementAtOrDefault(1) ?? ""),
    ];

    private static bool IsValid(KeyValuePair<string, string> header) =>
        header is { Key.Length: > 0, Value.Length: > 0 }
        && header.Key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.')
        && !header.Value.AsSpan().ContainsAnyExceptInRange(' ', '~');
}
