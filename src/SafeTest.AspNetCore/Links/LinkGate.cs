using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace SafeTest.AspNetCore.Links;

/// <summary>Who may use routes that run code.</summary>
internal static class LinkGate
{
    private static readonly string[] ForwardingHeaders = ["Forwarded", "Via", "X-Real-IP", "X-Client-IP", "True-Client-IP", "CF-Connecting-IP"];

    /// <summary>
    /// A developer at this machine. The Host header keeps out a site whose name has been pointed at loopback,
    /// and the forwarding headers a caller who comes through a local proxy or tunnel.
    /// </summary>
    public static bool Admits(HttpContext context, IHostEnvironment environment) =>
        environment.IsDevelopment() && ComesFromLoopback(context) && IsLoopback(context.Request.Host.Host) && !IsForwarded(context.Request);

    public static bool ComesFromLoopback(HttpContext context) => context.Connection.RemoteIpAddress is { } caller && IsLoopback(caller);

    public static bool IsForwarded(HttpRequest request) => request.Headers.Keys.Any(IsForwarding);

    /// <summary>Whether the person asked for this themselves: typed or bookmarked it, or came from one of the app's own pages.</summary>
    public static bool IsDeliberate(HttpRequest request)
    {
        if (request.Headers.ContainsKey("Sec-Purpose"))
        {
            return false;
        }

        var site = request.Headers["Sec-Fetch-Site"].ToString();
        var from = request.Headers.Origin.FirstOrDefault() ?? request.Headers.Referer.FirstOrDefault();
        return site.Length > 0
            ? site is "none" or "same-origin"
            : from is null || (from + "/").StartsWith($"{request.Scheme}://{request.Host}/", StringComparison.OrdinalIgnoreCase);
    }

    public static bool IsLoopback(IPAddress address) => IPAddress.IsLoopback(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address);

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IsLoopback(address));

    private static bool IsForwarding(string header) =>
        header.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase)
        || header.StartsWith("X-Original-", StringComparison.OrdinalIgnoreCase)
        || ForwardingHeaders.Contains(header, StringComparer.OrdinalIgnoreCase);
}
