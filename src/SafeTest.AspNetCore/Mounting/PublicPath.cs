using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.AspNetCore.Mounting;

/// <summary>Compares a request with a path in the browser's address bar. It is asked before the app's middleware has put back a prefix that a proxy stripped.</summary>
internal sealed class PublicPath
{
    /// <summary>What the tests' address has in front of the app's own paths, unescaped. Not every proxy says what it has stripped.</summary>
    public string? Prefix { get; set; }

    public static bool IsOf(HttpRequest request, string path)
    {
        // The server unescapes all of a path but its slashes.
        var own = request.PathBase.Add(request.Path).Value?.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
        var forwarded = string.Concat(request.Headers.GetCommaSeparatedValues("X-Forwarded-Prefix").Select(prefix => Uri.UnescapeDataString(prefix).TrimEnd('/')));
        return path == own || path == forwarded + own || path == request.HttpContext.RequestServices.GetService<PublicPath>()?.Prefix + own;
    }
}
