using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Core.Evidence;
using SafeTest.Core.Values;

namespace SafeTest.Features.SignIn;

/// <summary>What one test's browser contexts were given to prove who they are, and what the report therefore must not hold.</summary>
internal sealed class Credentials
{
    public const string Hidden = "[hidden]";

    // A shorter value, such as "true" or "en-US", is no token, and is bound to occur in other text.
    private const int ShortestSecret = 12;

    private static readonly string[] UsualHeaders = ["Cookie", "Set-Cookie", "Authorization", "Proxy-Authorization"];

    private readonly ConcurrentDictionary<string, bool> values = new();

    private readonly ConcurrentDictionary<string, bool> headers =
        new(UsualHeaders.Select(name => KeyValuePair.Create(name, true)), StringComparer.OrdinalIgnoreCase);

    public bool Exist { get; private set; }

    /// <summary>What the set-up class gives every context, for a result that has no context of its own.</summary>
    public static Credentials SharedBy(SharedContextOptions options)
    {
        var credentials = new Credentials();
        try
        {
            var shared = options.Alone();
            credentials.Note(shared, shared, null);
        }
        catch (SafeTestException)
        {
            // A ConfigureContext hook that throws has given no context anything.
        }

        return credentials;
    }

    /// <param name="options">A context's final options.</param>
    /// <param name="shared">The set-up class's options. All their headers count as credentials.</param>
    /// <param name="signedInState">The stored state of its role.</param>
    public void Note(BrowserNewContextOptions options, BrowserNewContextOptions shared, string? signedInState)
    {
        Exist |= signedInState is not null || options.HttpCredentials is not null || shared.ExtraHTTPHeaders is not null;
        foreach (var (name, value) in shared.ExtraHTTPHeaders ?? [])
        {
            headers[name] = true;
            Add(value);

            // An app passes a token on without its scheme, such as "Bearer".
            Add(value.Split(' ')[^1]);
        }

        if (options.HttpCredentials is { } basic)
        {
            Add(basic.Password);
            Add(Convert.ToBase64String(Encoding.UTF8.GetBytes($"{basic.Username}:{basic.Password}")));
        }

        AddValuesIn(signedInState is null ? null : JsonNode.Parse(signedInState));
    }

    public bool IsHeader(string name) => headers.ContainsKey(name);

    /// <summary>Hides each value, and also the start of one at the end of a text that was shortened.</summary>
    public string Hide(string text)
    {
        var secrets = values.Keys.OrderByDescending(value => value.Length).ToList();
        var hidden = secrets.Aggregate(text, (rest, value) => rest.Replace(value, Hidden, StringComparison.Ordinal));
        if (secrets is [] || LogTail.CutOf(hidden) is not { } cut)
        {
            return hidden;
        }

        var kept = secrets.Max(secret => Overlap(hidden.AsSpan(0, cut), secret));
        return kept == 0 ? hidden : $"{hidden[..(cut - kept)]}{Hidden}{hidden[cut..]}";
    }

    /// <summary>How many of a secret's first characters a text ends with.</summary>
    private static int Overlap(ReadOnlySpan<char> text, string secret)
    {
        var length = Math.Min(text.Length, secret.Length);
        while (!text.EndsWith(secret.AsSpan(0, length), StringComparison.Ordinal))
        {
            length--;
        }

        return length;
    }

    private void Add(string? value)
    {
        if (value?.Length >= ShortestSecret)
        {
            // The value may also show quoted, among a call's arguments, or escaped, in an address.
            values[value] = true;
            values[ValueText.Quote(value)[1..^1]] = true;
            values[Uri.EscapeDataString(value)] = true;
        }
    }

    private void AddValuesIn(JsonNode? node)
    {
        if (node is JsonObject entry && entry["value"] is JsonValue value && value.TryGetValue(out string? text))
        {
            Add(text);
        }

        var children = node as JsonArray ?? (node as JsonObject)?.Select(property => property.Value);
        foreach (var child in children ?? [])
        {
            AddValuesIn(child);
        }
    }
}
