using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace SafeTest.Remote.Tests.Support;

/// <summary>A load balancer on loopback, which picks a port for each connection by the start of its first request.</summary>
internal sealed class Balancer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<TcpClient> connections = new();
    private readonly Func<string, int> choose;
    private volatile bool isSilent;

    public Balancer(Func<string, int> choose)
    {
        this.choose = choose;
        listener.Start();
        _ = AcceptAsync();
    }

    public string Url => $"http://{listener.LocalEndpoint}/";

    /// <summary>A cookie to set on the response that opens a WebSocket.</summary>
    public string Affinity { get; init; }

    public ConcurrentQueue<string> Requests { get; } = new();

    /// <summary>Loses all traffic from now on, and closes nothing, as a broken network does.</summary>
    public void GoSilent() => isSilent = true;

    public void Dispose()
    {
        listener.Dispose();
        connections.ToList().ForEach(connection => connection.Dispose());
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = CarryAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task CarryAsync(TcpClient caller)
    {
        using var app = new TcpClient { NoDelay = true };
        using var closing = caller;
        caller.NoDelay = true;
        connections.Enqueue(caller);
        var buffer = new byte[16 * 1024];
        var first = buffer.AsMemory(0, await caller.GetStream().ReadAsync(buffer));
        var head = Encoding.Latin1.GetString(first.Span);
        Requests.Enqueue(head);
        await app.ConnectAsync(IPAddress.Loopback, choose(head));
        await app.GetStream().WriteAsync(first);
        await Task.WhenAny(CopyAsync(caller, app), CopyAsync(app, caller));
        await Task.Delay(isSilent ? Timeout.Infinite : 0);
    }

    private async Task CopyAsync(TcpClient from, TcpClient to)
    {
        const string Switching = "101 Switching Protocols\r\n";
        var buffer = new byte[16 * 1024];
        while (await from.GetStream().ReadAsync(buffer) is > 0 and var count)
        {
            var text = Encoding.Latin1.GetString(buffer, 0, count);
            await to.GetStream().WriteAsync(Encoding.Latin1.GetBytes(isSilent ? "" : Affinity is null ? text : text.Replace(Switching, $"{Switching}Set-Cookie: {Affinity}; Path=/\r\n", StringComparison.Ordinal)));
        }
    }
}
