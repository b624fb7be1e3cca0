using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Net.Http.Headers;
using Microsoft.Playwright;

namespace SafeTest.Apps.Elsewhere;

/// <summary>Makes a proxy or load balancer take the link and the test's browser for the same visitor.</summary>
internal static class ProxyCredentials
{
    /// <summary>What a browser context with these options would send to an address.</summary>
    public static Dictionary<string, string> HeadersFor(Uri url, BrowserNewContextOptions browser)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        if (browser.HttpCredentials is { } user && (user.Origin ?? url.GetLeftPart(UriPartial.Authority)).Equals(url.GetLeftPart(UriPartial.Authority), StringComparison.OrdinalIgnoreCase))
        {
            headers[HeaderNames.Authorization] = "Basic " + Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user.Username}:{user.Password}"));
        }

        var state = browser.StorageState ?? (browser.StorageStatePath is { } path && File.Exists(path) ? File.ReadAllText(path) : "{}");
        if (JsonNode.Parse(state)?["cookies"]?.AsArray().Where(cookie => IsFor(url, cookie!)).ToList() is [_, ..] cookies)
        {
            headers[HeaderNames.Cookie] = string.Join("; ", cookies.Select(cookie => $"{cookie!["name"]}={cookie["value"]}"));
        }

        foreach (var (name, value) in browser.ExtraHTTPHeaders ?? [])
        {
            headers[name] = value;
        }

        return headers;
    }

    /// <summary>The cookies of a response, for a browser context.</summary>
    public static List<Cookie> CookiesFrom(Uri url, List<string> setCookie) => SetCookieHeaderValue.TryParseList(setCookie, out var cookies)
        ? [.. cookies.Where(cookie => cookie.Value.Length > 0).Select(cookie => new Cookie
        {
            Name = cookie.Name.ToString(),
            Value = cookie.Value.ToString(),
            Domain = cookie.Domain.HasValue ? "." + cookie.Domain.ToString().TrimStart('.') : url.Host,
            Path = cookie.Path.Value ?? "/",
            HttpOnly = cookie.HttpOnly,
            Secure = cookie.Secure,
        })]
        : [];

    private static bool IsFor(Uri url, JsonNode cookie) =>
        (string?)cookie["domain"] is { } domain
        && (domain.Equals(url.Host, StringComparison.OrdinalIgnoreCase) || (domain.StartsWith('.') && ("." + url.Host).EndsWith(domain, StringComparison.OrdinalIgnoreCase)))
        && url.AbsolutePath.StartsWith(((string?)cookie["path"] ?? "/").TrimEnd('/') + "/", StringComparison.Ordinal);
}
