using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Net.WebSockets;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Linking;

namespace SafeTest.Apps.Elsewhere;

/// <summary>Opens the WebSocket of a link, or says why the app would not have it. Nothing that it throws holds the key.</summary>
internal sealed class LinkOpener(Uri address, LinkSettings settings, BrowserNewContextOptions browser)
{
    // An app that has been idle may have to start first.
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    private readonly Uri url = new(address, Handshake.Route);

    /// <returns>The socket, and the cookies that came with it, by which a load balancer knows its process.</returns>
    public async Task<(WebSocket Socket, List<Cookie> Cookies)> OpenAsync(string testId)
    {
        var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
        (socket.Options.KeepAliveInterval, socket.Options.KeepAliveTimeout) = Handshake.KeepAlive(settings.TimeoutSeconds);
        using var http = new HttpMessageInvoker(CreateHandler());
        using var limit = new CancellationTokenSource(Limit);
        try
        {
            foreach (var (name, value) in RequestHeaders(testId))
            {
                socket.Options.SetRequestHeader(name, value);
            }

            var socketUrl = new UriBuilder(url) { Scheme = url.Scheme == "https" ? "wss" : "ws" }.Uri;
            await socket.ConnectAsync(socketUrl, http, limit.Token).ConfigureAwait(false);

            // Some sites take a WebSocket at any address.
            if (ResponseHeader(socket, Handshake.VersionHeader) is [])
            {
                throw new WebSocketException();
            }

            return (socket, ProxyCredentials.CookiesFrom(url, ResponseHeader(socket, "Set-Cookie")));
        }
        catch (Exception exception) when (exception is WebSocketException or OperationCanceledException)
        {
            using (socket)
            {
                throw new SafeTestException(Explain(socket, exception));
            }
        }
    }

    private static List<string> ResponseHeader(ClientWebSocket socket, string name)
    {
        var headers = socket.HttpResponseHeaders?.Where(each => each.Key.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? [];
        return [.. headers.SelectMany(each => each.Value)];
    }

    private static string AdviceOn(int status) => status switch
    {
        >= 300 and < 400 => "The key follows no redirect, so set SAFETEST_URL to the app's final address. "
            + "If a proxy wants a sign-in, give it in ContextOptions(). ",
        401 or 403 or 407 => "If a proxy wants credentials, give them in ContextOptions(). ",
        _ => "",
    };

    private Dictionary<string, string> RequestHeaders(string testId)
    {
        var headers = ProxyCredentials.HeadersFor(url, browser);
        headers[Handshake.KeyHeader] = settings.Key.HeaderValue;
        headers[Handshake.TestHeader] = testId;
        headers[Handshake.VersionHeader] = Handshake.Version;
        headers[Handshake.TimeoutHeader] = settings.TimeoutSeconds.ToString(CultureInfo.InvariantCulture);
        return headers;
    }

    // A redirect or an outgoing proxy could take the key to where it would be in the clear.
    [SuppressMessage("Security", "CA5359", Justification = "The test has asked for it, with IgnoreHTTPSErrors.")]
    private SocketsHttpHandler CreateHandler() => new()
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = !address.IsLoopback,
        SslOptions = { RemoteCertificateValidationCallback = browser.IgnoreHTTPSErrors == true ? (_, _, _, _) => true : null },
    };

    private string Explain(ClientWebSocket socket, Exception exception)
    {
        var status = (int)socket.HttpStatusCode;
        if (status == 0)
        {
            var fault = exception is OperationCanceledException
                ? $"did not answer in {Limit.TotalSeconds:0} seconds"
                : $"cannot be reached: {exception.GetBaseException().Message.TrimEnd('.')}";
            return $"The app at {address} {fault}. Check SAFETEST_URL, and that the app is running.";
        }

        return ResponseHeader(socket, Handshake.VersionHeader) switch
        {
            [var version] when version != Handshake.Version =>
                $"The builds do not match: the app at {address} has SafeTest {version}, and the tests have {Handshake.Version}. "
                + "Give both the same version of the packages.",
            [_] =>
                $"The app at {address} has accepted SAFETEST_KEY, but the request reached it as no WebSocket. "
                + "Let the proxy in front of it pass WebSockets on.",
            _ =>
                $"The app at {address} did not accept SAFETEST_KEY: it answered with status {status}. {AdviceOn(status)}"
                + "An app does not say why: it may have another key or none, be a production build, which has no SafeTest, "
                + "or not know that its proxy uses HTTPS. To test it as any site, without overrides, unset SAFETEST_KEY.",
        };
    }
}
