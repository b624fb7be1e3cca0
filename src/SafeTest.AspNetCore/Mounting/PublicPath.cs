using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.AspNetCore.Mounting;

/// <summary>
/// Compares a request with a path in the browser's address bar.
/// This runs before the app's middleware has put back a prefix that a proxy has stripped.
/// </summary>
internal sealed class PublicPath
{
    /// <summary>What the tests' address has before the app's own paths, unescaped. Not every proxy says what it has stripped.</summary>
    public string? Prefix { get; set; }

    public static bool IsOf(HttpRequest request, string path) => Candidates(request).Contains(path);

    /// <summary>The paths that the browser may have asked for: the request's own, and that with a proxy's prefix.</summary>
    public static string[] Candidates(HttpRequest request)
    {
        // The server unescapes all of a path but its slashes.
        var own = request.PathBase.Add(request.Path).Value?.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
        var prefixes = request.Headers.GetCommaSeparatedValues("X-Forwarded-Prefix");
        var forwarded = string.Concat(prefixes.Select(prefix => Uri.UnescapeDataString(prefix).TrimEnd('/')));
        var configured = request.HttpContext.RequestServices.GetService<PublicPath>()?.Prefix;
        return [own ?? "", forwarded + own, configured + own];
    }
}
