using System.Collections.Concurrent;
using SafeTest.AspNetCore.Framework;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Requests;

/// <summary>Names the current test in every <see cref="HttpClient"/> request to the app, and in none to anywhere else.</summary>
internal static class SelfCalls
{
    private const string RequestEvent = "System.Net.Http.Request";

    private static readonly ConcurrentDictionary<(string? Host, int Port), bool> Servers = new();

    static SelfCalls() => Diagnostics.Listen("HttpHandlerDiagnosticListener", (name, _) => name == RequestEvent, OnEvent);

    public static void Follow(Uri app) => Servers[ServerOf(app)] = true;

    public static bool IsApp(Uri? address) => address is { IsAbsoluteUri: true } && Servers.ContainsKey(ServerOf(address));

    private static void OnEvent(string name, object? payload)
    {
        if (name != RequestEvent
            || TestScope.Current is not { } test
            || Diagnostics.Read<HttpRequestMessage>(payload, "Request") is not { } request)
        {
            return;
        }

        // A redirect sends the same message again, maybe to another host.
        request.Headers.Remove(TestToken.Header);
        if (IsApp(request.RequestUri))
        {
            request.Headers.Add(TestToken.Header, test.Token);
        }
    }

    // Loopback has many names.
    private static (string?, int) ServerOf(Uri address) => (address.IsLoopback ? null : address.IdnHost, address.Port);
}
