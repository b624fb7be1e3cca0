using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace SafeTest.AspNetCore.Security;

/// <summary>
/// How a request has travelled. SafeTest's middleware is first in line, so the app has not yet applied what its proxy says.
/// </summary>
internal static class Transport
{
    /// <summary>HTTPS, to the app or to a proxy that is local or that the app trusts; or loopback all the way.</summary>
    public static bool IsConfidential(HttpContext context)
    {
        if (context.Request.IsHttps || IsHttpsByTrustedProxy(context))
        {
            return true;
        }

        if (!RequestSource.ComesFromLoopback(context))
        {
            return false;
        }

        var headers = context.Request.Headers;
        return !RequestSource.IsForwarded(context.Request)
            || headers.GetCommaSeparatedValues("X-Forwarded-Proto") is ["https" or "wss", ..]
            || (headers.GetCommaSeparatedValues("X-Forwarded-For") is [_, ..] callers && callers.All(IsLoopback));
    }

    /// <summary>Gives a request the address that its caller used. Only for a caller who is trusted already.</summary>
    public static void RestoreAddress(HttpRequest request)
    {
        request.Scheme = SchemeOf(request);
        request.Host = HostOf(request);
        if (First(request, "X-Forwarded-Prefix") is ['/', ..] prefix)
        {
            request.PathBase = PathString.FromUriComponent(prefix.TrimEnd('/')).Add(request.PathBase);
        }
    }

    public static string SchemeOf(HttpRequest request) =>
        First(request, "X-Forwarded-Proto") is "https" or "wss" ? "https" : request.Scheme;

    public static HostString HostOf(HttpRequest request) =>
        First(request, "X-Forwarded-Host") is { } host ? new HostString(host) : request.Host;

    private static string? First(HttpRequest request, string header) => request.Headers.GetCommaSeparatedValues(header).FirstOrDefault();

    private static bool IsLoopback(string caller) => IPEndPoint.TryParse(caller, out var end) && RequestSource.IsLoopback(end.Address);

    private static bool IsHttpsByTrustedProxy(HttpContext context)
    {
        if (context.RequestServices?.GetService<IOptions<ForwardedHeadersOptions>>() is not { } options)
        {
            return false;
        }

        // On a copy, since the app's own middleware is still to see the request as it came.
        var copy = new DefaultHttpContext { Connection = { RemoteIpAddress = context.Connection.RemoteIpAddress } };
        foreach (var header in context.Request.Headers)
        {
            copy.Request.Headers[header.Key] = header.Value;
        }

        new ForwardedHeadersMiddleware(_ => Task.CompletedTask, NullLoggerFactory.Instance, options).ApplyForwarders(copy);
        return copy.Request.Scheme is "https" or "wss";
    }
}
