using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Remote;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>Who may use routes that run code.</summary>
internal static class DeepLinkGate
{
    private static readonly string[] ForwardingHeaders = ["Forwarded", "Via", "X-Real-IP", "X-Client-IP", "True-Client-IP", "CF-Connecting-IP"];

    /// <summary>
    /// A developer at this machine. The Host header keeps out a site whose name has been pointed at loopback,
    /// and the forwarding headers a caller who comes through a local proxy or tunnel.
    /// </summary>
    public static bool Admits(HttpContext context, IHostEnvironment environment) =>
        environment.IsDevelopment() && ComesFromLoopback(context) && IsLoopback(context.Request.Host.Host) && !IsForwarded(context.Request);

    public static bool ComesFromLoopback(HttpContext context) => context.Connection.RemoteIpAddress is { } caller && IsLoopback(caller);

    /// <summary>No browser speaks HTTP/1.0, but nginx by default does, and adds no header.</summary>
    public static bool IsForwarded(HttpRequest request) => HttpProtocol.IsHttp10(request.Protocol) || request.Headers.Keys.Any(IsForwarding);

    /// <summary>Whether the person asked for this themselves: typed or bookmarked it, or came from one of the app's own pages.</summary>
    public static bool IsDeliberate(HttpRequest request) => !request.Headers.ContainsKey("Sec-Purpose") && !IsFromOtherOrigin(request);

    /// <summary>Whether a page that is not the app's has made the request. A <c>SameSite</c> cookie also comes from other ports and hosts.</summary>
    public static bool IsFromOtherOrigin(HttpRequest request)
    {
        // The browser's own verdict holds behind any proxy, but does not come with a WebSocket.
        if (request.Headers["Sec-Fetch-Site"].ToString() is { Length: > 0 } site)
        {
            return site is not ("none" or "same-origin");
        }

        if ((request.Headers.Origin.FirstOrDefault() ?? request.Headers.Referer.FirstOrDefault()) is not { } from)
        {
            return false;
        }

        return OriginOf(from) is not { } origin || origin != OriginOf($"{Transport.SchemeOf(request)}://{Transport.HostOf(request)}");
    }

    public static bool IsLoopback(IPAddress address) => IPAddress.IsLoopback(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address);

    private static string? OriginOf(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var url) ? $"{url.Scheme}://{url.IdnHost}:{url.Port}" : null;

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IsLoopback(address));

    private static bool IsForwarding(string header) =>
        header.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase)
        || header.StartsWith("X-Original-", StringComparison.OrdinalIgnoreCase)
        || ForwardingHeaders.Contains(header, StringComparer.OrdinalIgnoreCase);
}
