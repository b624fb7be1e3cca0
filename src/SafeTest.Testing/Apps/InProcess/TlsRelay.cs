using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using SafeTest.AspNetCore.Framework;
using SafeTest.AspNetCore.Requests;
using SafeTest.Core;

namespace SafeTest.Apps.InProcess;

/// <summary>
/// Lets every <see cref="HttpClient"/> of this process reach a server that has the throw-away certificate. .NET has no trust for one
/// process, and nothing reaches the handler of a <c>new HttpClient()</c>. So such a request goes in plain to a loopback port, and on from there in TLS.
/// </summary>
internal static class TlsRelay
{
    private const string Sending = "System.Net.Http.Request";

    private static readonly ConcurrentDictionary<int, int> RelayPorts = new();
    private static readonly HttpRequestOptionsKey<(Uri Target, string? Host)> Original = new("SafeTest.Original");

    static TlsRelay() => Diagnostics.Listen(
        "HttpHandlerDiagnosticListener",
        (name, _) => name is Sending or "System.Net.Http.Response" or "System.Net.Http.Exception",
        (name, payload) =>
        {
            if (name == Sending)
            {
                Divert(Diagnostics.Read<HttpRequestMessage>(payload, "Request"));
            }
            else if (name is "System.Net.Http.Response" or "System.Net.Http.Exception")
            {
                Restore(Diagnostics.Read<HttpRequestMessage>(payload, "Request") ?? Diagnostics.Read<HttpResponseMessage>(payload, "Response")?.RequestMessage);
            }
        });

    public static void Start(Uri server, X509Certificate2 certificate)
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        SelfCalls.Follow(new($"http://{listener.LocalEndpoint}"));
        RelayPorts[server.Port] = ((IPEndPoint)listener.LocalEndpoint).Port;
        _ = Detached.Run(async () =>
        {
            while (true)
            {
                _ = RelayAsync(await listener.AcceptTcpClientAsync(), server, certificate);
            }
        });
    }

    // A request that insists on HTTP/2 cannot go in plain, so its handler has to trust the certificate itself.
    private static void Divert(HttpRequestMessage? request)
    {
        if (request is { RequestUri: { IsAbsoluteUri: true, IsLoopback: true, Scheme: "https" or "wss" } target } and ({ Version.Major: 1 } or { VersionPolicy: HttpVersionPolicy.RequestVersionOrLower })
            && RelayPorts.TryGetValue(target.Port, out var port))
        {
            request.Options.Set(Original, (target, request.Headers.Host));
            request.Headers.Host ??= target.Authority;
            request.RequestUri = new($"http://{IPAddress.Loopback}:{port}{target.PathAndQuery}");
        }
    }

    private static void Restore(HttpRequestMessage? request)
    {
        if (request is not null && request.Options.TryGetValue(Original, out var original))
        {
            (request.RequestUri, request.Headers.Host) = original;
            request.Options.Remove(Original.Key, out _);
        }
    }

    private static async Task RelayAsync(TcpClient client, Uri server, X509Certificate2 certificate)
    {
        using var caller = client;
        using var callee = new TcpClient { NoDelay = caller.NoDelay = true };
        try
        {
            await callee.ConnectAsync(server.IdnHost, server.Port);
            await using var secure = new SslStream(callee.GetStream(), false, (_, shown, _, errors) => errors == SslPolicyErrors.None || shown?.GetRawCertData().AsSpan().SequenceEqual(certificate.RawData) == true);
            await secure.AuthenticateAsClientAsync(server.IdnHost);
            await await Task.WhenAny(caller.GetStream().CopyToAsync(secure), secure.CopyToAsync(caller.GetStream()));
        }
        catch (Exception exception) when (exception is IOException or SocketException or AuthenticationException)
        {
            // The caller sees its connection close.
        }
    }
}
