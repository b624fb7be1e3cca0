using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Background;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.Linking;

/// <summary>Where a test in another process opens its link. Without the key, the address is one that the app does not have.</summary>
internal sealed class LinkEndpoint(AppKey key, IServiceProvider services, IHostApplicationLifetime lifetime)
{
    /// <summary>Takes the key out of every request, so that none of the app's own code can log it.</summary>
    public bool Takes(HttpContext context) =>
        context.Request.Headers.Remove(Handshake.KeyHeader, out var given)
        && key.Value?.MatchesHeader(given.ToString()) == true
        && context.Request.Path.Value?.EndsWith("/" + Handshake.Route, StringComparison.Ordinal) == true
        && key.AcceptsTransport(context);

    public async Task ServeAsync(HttpContext context)
    {
        var headers = context.Request.Headers;
        context.Response.Headers[Handshake.VersionHeader] = Handshake.Version;
        if (headers[Handshake.VersionHeader] != Handshake.Version
            || !context.WebSockets.IsWebSocketRequest
            || !TryReadTimeout(headers, out var seconds))
        {
            context.Response.StatusCode = StatusCodes.Status400BadRequest;
            return;
        }

        var id = headers[Handshake.TestHeader].ToString();
        var (interval, timeout) = Handshake.KeepAlive(seconds);
        var options = new WebSocketAcceptContext { KeepAliveInterval = interval, KeepAliveTimeout = timeout };
        using var socket = await context.WebSockets.AcceptWebSocketAsync(options);
        StrayExceptions.Watch();
        SelfCalls.Follow(new UriBuilder(context.Request.Scheme, "localhost", context.Connection.LocalPort).Uri);
        await new LinkedTest(socket, services).RunAsync(id, key.Value!.SealOf(id), lifetime.ApplicationStopping);
    }

    /// <summary>Refuses a request of a test that is linked to another process. It would silently get the real members here.</summary>
    /// <returns>Null for a token that no holder of the key has made.</returns>
    public Task? RefuseUnlinked(HttpContext context, string token)
    {
        if (key.Value?.HasSealed(token) != true)
        {
            return null;
        }

        context.Response.StatusCode = StatusCodes.Status409Conflict;
        context.Response.Headers[Handshake.UnlinkedHeader] = "1";
        context.Response.Headers.CacheControl = "no-store";
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(
            "This process has no link to the test that the request names. "
            + "The test has ended, or the app runs in several processes and needs sticky sessions.");
    }

    private static bool TryReadTimeout(IHeaderDictionary headers, out int seconds) =>
        int.TryParse(headers[Handshake.TimeoutHeader], NumberStyles.None, CultureInfo.InvariantCulture, out seconds)
        && seconds is >= 1 and <= Handshake.MostTimeoutSeconds;
}
