using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Scenarios;

/// <summary>Stands in for Azure SignalR Service: negotiation sends the browser here, and the app gets its connection with no trace of the test.</summary>
internal sealed class SignalRService : IAsyncDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stopping = new();
    private readonly Uri app;
    private readonly Task accepting;

    public SignalRService(Uri app)
    {
        this.app = app;
        listener.Start();
        accepting = AcceptAsync();
    }

    public async Task TakeCircuitsOfAsync(IPage page)
    {
        var hub = $"http://{listener.LocalEndpoint}/_blazor";
        await page.RouteAsync($"{app}_blazor/negotiate*", route => route.FulfillAsync(new() { Json = new { url = hub } }));
    }

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await accepting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        listener.Dispose();
        stopping.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync(stopping.Token));
        }
    }

    private async Task RelayAsync(TcpClient accepted)
    {
        using var browser = accepted;
        using var server = new TcpClient();
        await server.ConnectAsync(app.Host, app.Port, stopping.Token);
        var allowed = $"Access-Control-Allow-Origin: {app.GetLeftPart(UriPartial.Authority)}\r\nAccess-Control-Allow-Credentials: true\r\n";
        await Task.WhenAny(
            CopyAsync(browser, server, " SafeTest/", " Stranger/"),
            CopyAsync(server, browser, "Server: Kestrel\r\n", allowed));
    }

    private async Task CopyAsync(TcpClient from, TcpClient to, string text, string replacement)
    {
        var buffer = new byte[64 * 1024];
        while (await from.GetStream().ReadAsync(buffer, stopping.Token) is > 0 and var count)
        {
            var changed = Encoding.Latin1.GetString(buffer, 0, count).Replace(text, replacement, StringComparison.Ordinal);
            await to.GetStream().WriteAsync(Encoding.Latin1.GetBytes(changed), stopping.Token);
        }
    }
}
