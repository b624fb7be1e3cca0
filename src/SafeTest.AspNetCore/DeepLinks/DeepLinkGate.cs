using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>Who may use routes that run code.</summary>
internal static class DeepLinkGate
{
    /// <summary>
    /// Admits a developer at this machine. The check of the Host header keeps out a site whose name has been pointed at loopback.
    /// The check for forwarding headers keeps out a caller who comes through a local proxy or tunnel.
    /// </summary>
    public static bool Admits(HttpContext context, IHostEnvironment environment) =>
        environment.IsDevelopment()
        && RequestSource.ComesFromLoopback(context)
        && IsLoopback(context.Request.Host.Host)
        && !RequestSource.IsForwarded(context.Request);

    /// <summary>Whether the person asked for this themselves: typed or bookmarked it, or came from one of the app's own pages.</summary>
    public static bool IsDeliberate(HttpRequest request) =>
        !request.Headers.ContainsKey("Sec-Purpose") && !RequestSource.IsFromOtherOrigin(request);

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && RequestSource.IsLoopback(address));
}
