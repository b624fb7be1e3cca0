using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Net.Http.Headers;
using Microsoft.Playwright;

namespace SafeTest.Apps.Elsewhere;

/// <summary>Makes a proxy or load balancer take the link and the test's browser for the same user.</summary>
internal static class ProxyCredentials
{
    /// <summary>What a browser context with these options would send to an address.</summary>
    public static Dictionary<string, string> HeadersFor(Uri url, BrowserNewContextOptions browser)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var origin = url.GetLeftPart(UriPartial.Authority);
        if (browser.HttpCredentials is { } user && origin.Equals(user.Origin ?? origin, StringComparison.OrdinalIgnoreCase))
        {
            var secret = Encoding.UTF8.GetBytes($"{user.Username}:{user.Password}");
            headers[HeaderNames.Authorization] = "Basic " + Convert.ToBase64String(secret);
        }

        var cookies = StoredCookies(browser).Where(cookie => IsFor(url, cookie!)).ToList();
        if (cookies.Count > 0)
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
    public static List<Cookie> CookiesFrom(Uri url, List<string> setCookie)
    {
        if (!SetCookieHeaderValue.TryParseList(setCookie, out var cookies))
        {
            return [];
        }

        return [.. cookies.Where(cookie => cookie.Value.Length > 0).Select(cookie => ForBrowser(cookie, url))];
    }

    private static Cookie ForBrowser(SetCookieHeaderValue cookie, Uri url) => new()
    {
        Name = cookie.Name.ToString(),
        Value = cookie.Value.ToString(),
        Domain = cookie.Domain.HasValue ? "." + cookie.Domain.ToString().TrimStart('.') : url.Host,
        Path = cookie.Path.Value ?? "/",
        HttpOnly = cookie.HttpOnly,
        Secure = cookie.Secure,
    };

    private static JsonArray StoredCookies(BrowserNewContextOptions browser)
    {
        var state = browser.StorageState ?? (File.Exists(browser.StorageStatePath) ? File.ReadAllText(browser.StorageStatePath) : "{}");
        return JsonNode.Parse(state)?["cookies"]?.AsArray() ?? [];
    }

    private static bool IsFor(Uri url, JsonNode cookie)
    {
        if ((string?)cookie["domain"] is not { } domain)
        {
            return false;
        }

        var isHost = domain.Equals(url.Host, StringComparison.OrdinalIgnoreCase);
        var isInDomain = domain.StartsWith('.') && ("." + url.Host).EndsWith(domain, StringComparison.OrdinalIgnoreCase);
        var folder = ((string?)cookie["path"] ?? "/").TrimEnd('/') + "/";
        return (isHost || isInDomain) && url.AbsolutePath.StartsWith(folder, StringComparison.Ordinal);
    }
}
