using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace SafeTest.SignIn;

/// <summary>What one test's browser contexts were given to prove who they are, and what the report therefore must not hold.</summary>
internal sealed class Credentials
{
    public const string Hidden = "[hidden]";

    // A shorter value, such as "true" or "en-US", is no token, and is bound to occur in other text.
    private const int ShortestSecret = 12;

    private readonly ConcurrentDictionary<string, bool> values = new();
    private readonly ConcurrentDictionary<string, bool> headers = new(
        new[] { "Cookie", "Set-Cookie", "Authorization", "Proxy-Authorization" }.Select(name => KeyValuePair.Create(name, true)), StringComparer.OrdinalIgnoreCase);

    public bool Exist { get; private set; }

    /// <param name="options">A context's final options.</param>
    /// <param name="shared">Those of the set-up class, whose headers are taken for credentials.</param>
    /// <param name="signedInState">The stored state of its role.</param>
    public void Note(BrowserNewContextOptions options, BrowserNewContextOptions shared, string? signedInState)
    {
        Exist |= signedInState is not null || options.HttpCredentials is not null || shared.ExtraHTTPHeaders is not null;
        foreach (var (name, value) in shared.ExtraHTTPHeaders ?? [])
        {
            headers[name] = true;
            Add(value);
        }

        if (options.HttpCredentials is { } basic)
        {
            Add(basic.Password);
            Add(Convert.ToBase64String(Encoding.UTF8.GetBytes($"{basic.Username}:{basic.Password}")));
        }

        AddValuesIn(signedInState is null ? null : JsonNode.Parse(signedInState));
    }

    public bool IsHeader(string name) => headers.ContainsKey(name);

    public string Hide(string text) => values.Keys.OrderByDescending(value => value.Length).Aggregate(text, (rest, value) => rest.Replace(value, Hidden, StringComparison.Ordinal));

    private void Add(string? value)
    {
        if (value?.Length >= ShortestSecret)
        {
            values[value] = true;
        }
    }

    private void AddValuesIn(JsonNode? node)
    {
        if (node is JsonObject entry && entry["value"] is JsonValue value && value.TryGetValue(out string? text))
        {
            Add(text);
        }

        foreach (var child in node as JsonArray ?? (node as JsonObject)?.Select(property => property.Value) ?? [])
        {
            AddValuesIn(child);
        }
    }
}
