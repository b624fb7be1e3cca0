using Microsoft.AspNetCore.Http;

namespace SafeTest.AspNetCore.Requests;

/// <summary>
/// How a request names its test where Chromium gives it the browser's own user agent. A page that starts a worker sets a cookie.
/// A page that is being left adds a parameter. A shared worker's address gets the parameter too, since that address is
/// the referrer of the worker's requests without cookies.
/// </summary>
internal static class FallbackTokens
{
    private const string Cookie = ".SafeTest.Worker=";
    private const string Parameter = "_safetest-token=";

    /// <summary>Sends a test's request for a shared worker's script on to the same address with the token.</summary>
    /// <returns>Whether the request has been answered.</returns>
    public static bool RedirectWorker(HttpContext context)
    {
        var headers = context.Request.Headers;
        var query = context.Request.QueryString;
        if (headers["Sec-Fetch-Dest"] != "sharedworker" || !TestToken.IsIn(headers.UserAgent) || Cut(query.Value) is not null)
        {
            return false;
        }

        var separator = query.HasValue ? '&' : '?';
        var token = Uri.EscapeDataString(TestToken.Take(headers)!);

        // A query alone, so that a proxy's prefix stays.
        context.Response.Redirect($"{query}{separator}{Parameter}{token}");
        return true;
    }

    /// <summary>Finds the token, and leaves the request as it would be without SafeTest.</summary>
    public static string? Take(HttpRequest request)
    {
        var token = TakeCookie(request.Headers);
        if (Cut(request.Headers.Referer) is { } referrer)
        {
            request.Headers.Referer = referrer.Address;
            token ??= referrer.Token;
        }

        if (Cut(request.QueryString.Value) is { } query)
        {
            request.QueryString = new(query.Address);
            token = query.Token;
        }

        return token;
    }

    private static (string Address, string Token)? Cut(string? address)
    {
        var start = address?.LastIndexOf(Parameter, StringComparison.Ordinal) ?? -1;
        if (start <= 0 || address![start - 1] is not ('?' or '&'))
        {
            return null;
        }

        return (address[..(start - 1)], Uri.UnescapeDataString(address[(start + Parameter.Length)..]));
    }

    private static string? TakeCookie(IHeaderDictionary headers)
    {
        if (!headers.Cookie.ToString().Contains(Cookie, StringComparison.Ordinal))
        {
            return null;
        }

        var cookies = headers.Cookie
            .SelectMany(line => line!.Split(';', StringSplitOptions.TrimEntries))
            .ToLookup(cookie => cookie.StartsWith(Cookie, StringComparison.Ordinal));
        headers.Cookie = cookies[false].Any() ? string.Join("; ", cookies[false]) : null;
        return cookies[true].FirstOrDefault()?[Cookie.Length..];
    }
}
