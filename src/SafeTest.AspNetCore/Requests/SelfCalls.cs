using System.Collections.Concurrent;
using SafeTest.AspNetCore.Framework;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Requests;

/// <summary>Names the current test in every <see cref="HttpClient"/> request to the app, and in none to anywhere else.</summary>
internal static class SelfCalls
{
    private static readonly ConcurrentDictionary<(string? Host, int Port), bool> Servers = new();

    static SelfCalls() => Diagnostics.Listen(
        "HttpHandlerDiagnosticListener",
        (name, _) => name == "System.Net.Http.Request",
        (name, payload) =>
        {
            if (name == "System.Net.Http.Request" && TestScope.Current is { } test && Diagnostics.Read<HttpRequestMessage>(payload, "Request") is { } request)
            {
                // A redirect sends the same message again, maybe to another host.
                request.Headers.Remove(TestToken.Header);
                if (IsApp(request.RequestUri))
                {
                    request.Headers.Add(TestToken.Header, test.Token);
                }
            }
        });

    public static void Follow(Uri app) => Servers[ServerOf(app)] = true;

    public static bool IsApp(Uri? address) => address is { IsAbsoluteUri: true } && Servers.ContainsKey(ServerOf(address));

    // Loopback has many names.
    private static (string?, int) ServerOf(Uri address) => (address.IsLoopback ? null : address.IdnHost, address.Port);
}
