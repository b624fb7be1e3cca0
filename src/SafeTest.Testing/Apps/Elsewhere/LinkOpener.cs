using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Net.WebSockets;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Security;

namespace SafeTest.Apps.Elsewhere;

/// <summary>Opens the WebSocket of a link, or says why the app would not have it. Nothing that it throws holds the key.</summary>
internal sealed class LinkOpener(Uri address, SharedKey key, int timeoutSeconds, BrowserNewContextOptions browser)
{
    // An app that has been idle may have to start first.
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    /// <returns>The socket, and the cookies that came with it, by which a load balancer knows its process.</returns>
    public async Task<(WebSocket Socket, List<Cookie> Cookies)> OpenAsync(string testId)
    {
        var url = new Uri(address, Handshake.Route);
        var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
        (socket.Options.KeepAliveInterval, socket.Options.KeepAliveTimeout) = Handshake.KeepAlive(timeoutSeconds);
        using var http = new HttpMessageInvoker(CreateHandler());
        using var limit = new CancellationTokenSource(Limit);
        try
        {
            var headers = ProxyCredentials.HeadersFor(url, browser);
            (headers[Handshake.KeyHeader], headers[Handshake.TestHeader]) = (key.HeaderValue, testId);
            (headers[Handshake.VersionHeader], headers[Handshake.TimeoutHeader]) = (Handshake.Version, timeoutSeconds.ToString(CultureInfo.InvariantCulture));
            foreach (var (name, value) in headers)
            {
                socket.Options.SetRequestHeader(name, value);
            }

            await socket.ConnectAsync(new UriBuilder(url) { Scheme = url.Scheme == "https" ? "wss" : "ws" }.Uri, http, limit.Token).ConfigureAwait(false);

            // Some sites take a WebSocket at any address.
            return Response(socket, Handshake.VersionHeader) is []
                ? throw new WebSocketException()
                : (socket, ProxyCredentials.CookiesFrom(url, Response(socket, "Set-Cookie")));
        }
        catch (Exception exception) when (exception is WebSocketException or OperationCanceledException)
        {
            using (socket)
            {
                throw new SafeTestException(Explain(socket, exception));
            }
        }
    }

    private static List<string> Response(ClientWebSocket socket, string header) =>
        [.. socket.HttpResponseHeaders?.Where(each => each.Key.Equals(header, StringComparison.OrdinalIgnoreCase)).SelectMany(each => each.Value) ?? []];

    // A redirect or an outgoing proxy could take the key to where it would be in the clear.
    [SuppressMessage("Security", "CA5359", Justification = "The test has asked for it, with IgnoreHTTPSErrors.")]
    private SocketsHttpHandler CreateHandler() => new()
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = !address.IsLoopback,
        SslOptions = { RemoteCertificateValidationCallback = browser.IgnoreHTTPSErrors == true ? (_, _, _, _) => true : null },
    };

    private string Explain(ClientWebSocket socket, Exception exception) => ((int)socket.HttpStatusCode, Response(socket, Handshake.VersionHeader)) switch
    {
        (0, _) when exception is OperationCanceledException => $"The app at {address} did not answer in {Limit.TotalSeconds:0} seconds. Check SAFETEST_URL, and that the app is running.",
        (0, _) => $"The app at {address} cannot be reached: {exception.GetBaseException().Message.TrimEnd('.')}. Check SAFETEST_URL, and that the app is running.",
        (_, [var version]) when version != Handshake.Version =>
            $"The builds do not match: the app at {address} has SafeTest {version}, and the tests have {Handshake.Version}. Give both the same version of the packages.",
        (_, [_]) => $"The app at {address} has accepted SAFETEST_KEY, but the request reached it as no WebSocket. Let the proxy in front of it pass WebSockets on.",
        (var status, _) => $"The app at {address} did not accept SAFETEST_KEY: it answered with status {status}. " + status switch
        {
            >= 300 and < 400 => "The key follows no redirect, so set SAFETEST_URL to the app's final address. If a proxy wants a sign-in, give it in ContextOptions(). ",
            401 or 403 or 407 => "If a proxy wants credentials, give them in ContextOptions(). ",
            _ => "",
        } + "An app does not say why: it may have another key or none, be a production build, which has no SafeTest, or not know that its proxy uses HTTPS. To test it as any site, without overrides, unset SAFETEST_KEY.",
    };
}
