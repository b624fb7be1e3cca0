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
/// Lets every <see cref="HttpClient"/> of this process reach a server that has the throw-away certificate.
/// .NET cannot trust a certificate in one process alone, and the handler of a <c>new HttpClient()</c> cannot be configured from outside.
/// So such a request goes unencrypted to a loopback port, which relays it over TLS.
/// </summary>
internal static class TlsRelay
{
    private const string Sending = "System.Net.Http.Request";
    private const string Answered = "System.Net.Http.Response";
    private const string Failed = "System.Net.Http.Exception";

    private static readonly ConcurrentDictionary<int, int> RelayPorts = new();
    private static readonly HttpRequestOptionsKey<(Uri Target, string? Host)> Original = new("SafeTest.Original");

    static TlsRelay() => Diagnostics.Listen("HttpHandlerDiagnosticListener", (name, _) => name is Sending or Answered or Failed, OnEvent);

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
                var client = await listener.AcceptTcpClientAsync();
                _ = RelayAsync(client, server, certificate);
            }
        });
    }

    private static void OnEvent(string name, object? payload)
    {
        if (name == Sending)
        {
            Divert(Diagnostics.Read<HttpRequestMessage>(payload, "Request"));
        }
        else if (name is Answered or Failed)
        {
            var request = Diagnostics.Read<HttpRequestMessage>(payload, "Request")
                ?? Diagnostics.Read<HttpResponseMessage>(payload, "Response")?.RequestMessage;
            Restore(request);
        }
    }

    private static void Divert(HttpRequestMessage? request)
    {
        if (request?.RequestUri is not { IsAbsoluteUri: true, IsLoopback: true, Scheme: "https" or "wss" } target)
        {
            return;
        }

        // A request that insists on HTTP/2 cannot go unencrypted, so its handler has to trust the certificate itself.
        var allowsHttp1 = request.Version.Major == 1 || request.VersionPolicy == HttpVersionPolicy.RequestVersionOrLower;
        if (allowsHttp1 && RelayPorts.TryGetValue(target.Port, out var port))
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
            request.RequestUri = original.Target;
            request.Headers.Host = original.Host;
            request.Options.Remove(Original.Key, out _);
        }
    }

    private static async Task RelayAsync(TcpClient client, Uri server, X509Certificate2 certificate)
    {
        using var caller = client;
        caller.NoDelay = true;
        using var callee = new TcpClient { NoDelay = true };
        try
        {
            await callee.ConnectAsync(server.IdnHost, server.Port);
            await using var secure = new SslStream(callee.GetStream(), leaveInnerStreamOpen: false, IsTrusted);
            await secure.AuthenticateAsClientAsync(server.IdnHost);
            var sending = caller.GetStream().CopyToAsync(secure);
            var receiving = secure.CopyToAsync(caller.GetStream());
            var firstToEnd = await Task.WhenAny(sending, receiving);
            await firstToEnd;
        }
        catch (Exception exception) when (exception is IOException or SocketException or AuthenticationException)
        {
            // The caller sees its connection close.
        }

        bool IsTrusted(object sender, X509Certificate? shown, X509Chain? chain, SslPolicyErrors errors) =>
            errors == SslPolicyErrors.None || shown?.GetRawCertData().AsSpan().SequenceEqual(certificate.RawData) == true;
    }
}
