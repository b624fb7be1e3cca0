using System.Net;
using Microsoft.AspNetCore.Http;

namespace SafeTest.AspNetCore.Security;

/// <summary>Where a request has come from.</summary>
internal static class RequestSource
{
    private static readonly string[] ForwardingHeaders =
        ["Forwarded", "Via", "X-Real-IP", "X-Client-IP", "True-Client-IP", "CF-Connecting-IP"];

    public static bool ComesFromLoopback(HttpContext context) => context.Connection.RemoteIpAddress is { } caller && IsLoopback(caller);

    /// <summary>HTTP/1.0 counts as forwarded. No browser speaks it, but nginx by default does, and adds no header.</summary>
    public static bool IsForwarded(HttpRequest request) =>
        HttpProtocol.IsHttp10(request.Protocol) || request.Headers.Keys.Any(IsForwarding);

    /// <summary>
    /// Whether a page that is not the app's has made the request. A <c>SameSite</c> cookie also comes from other ports and hosts.
    /// </summary>
    public static bool IsFromOtherOrigin(HttpRequest request)
    {
        // The browser's own verdict holds behind any proxy, but does not come with a WebSocket.
        if (request.Headers["Sec-Fetch-Site"].ToString() is { Length: > 0 } site)
        {
            return site is not ("none" or "same-origin");
        }

        var from = request.Headers.Origin.FirstOrDefault() ?? request.Headers.Referer.FirstOrDefault();
        if (from is null)
        {
            return false;
        }

        var origin = OriginOf(from);
        return origin is null || origin != OriginOf($"{Transport.SchemeOf(request)}://{Transport.HostOf(request)}");
    }

    public static bool IsLoopback(IPAddress address) => IPAddress.IsLoopback(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address);

    private static string? OriginOf(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var url) ? $"{url.Scheme}://{url.IdnHost}:{url.Port}" : null;

    private static bool IsForwarding(string header) =>
        header.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase)
        || header.StartsWith("X-Original-", StringComparison.OrdinalIgnoreCase)
        || ForwardingHeaders.Contains(header, StringComparer.OrdinalIgnoreCase);
}
