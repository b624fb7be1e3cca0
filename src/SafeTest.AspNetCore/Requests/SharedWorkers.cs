using Microsoft.AspNetCore.Http;

namespace SafeTest.AspNetCore.Requests;

/// <summary>
/// How a shared worker's requests name their test, since Chromium gives them its own user agent. The page that starts the
/// worker sets a cookie. For requests that omit cookies, the token also goes into the script's address, which is their referrer.
/// </summary>
internal static class SharedWorkers
{
    private const string Cookie = ".SafeTest.Worker=";
    private const string Parameter = "_safetest-worker=";

    /// <summary>Finds the token, and leaves the request as it would be without SafeTest.</summary>
    public static string? TakeToken(HttpRequest request)
    {
        var inCookie = TakeCookie(request.Headers);
        if (Cut(request.Headers.Referer) is not var (referrer, inReferrer))
        {
            return inCookie;
        }

        request.Headers.Referer = referrer;
        return inCookie ?? inReferrer;
    }

    /// <summary>Sends the request for a shared worker's script to the same address with the token, and takes that off again when the request is back.</summary>
    /// <returns>Whether the request has been answered.</returns>
    public static bool Redirect(HttpContext context, string token)
    {
        var request = context.Request;
        if (request.Headers["Sec-Fetch-Dest"] != "sharedworker")
        {
            return false;
        }

        if (Cut(request.QueryString.Value) is var (query, _))
        {
            request.QueryString = new(query);
            return false;
        }

        // A query alone, so that a proxy's prefix stays.
        context.Response.Redirect($"{request.QueryString}{(request.QueryString.HasValue ? '&' : '?')}{Parameter}{Uri.EscapeDataString(token)}");
        return true;
    }

    private static (string Address, string Token)? Cut(string? address)
    {
        var start = address?.LastIndexOf(Parameter, StringComparison.Ordinal) ?? -1;
        return start > 0 && address![start - 1] is '?' or '&' ? (address[..(start - 1)], Uri.UnescapeDataString(address[(start + Parameter.Length)..])) : null;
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
