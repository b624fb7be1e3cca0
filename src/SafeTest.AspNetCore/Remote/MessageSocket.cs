using System.Net.WebSockets;
using System.Text;
using System.Threading.Channels;

namespace SafeTest.AspNetCore.Remote;

/// <summary>Texts over a WebSocket, in order. Any thread may send.</summary>
internal sealed class MessageSocket(WebSocket socket)
{
    /// <summary>Room for several values of the largest size, each as escaped text.</summary>
    public const int MostBytes = 256 * 1024 * 1024;

    private readonly Channel<string> outgoing = Channel.CreateUnbounded<string>(new() { SingleReader = true });

    public void Send(string text) => outgoing.Writer.TryWrite(text);

    /// <summary>Closes the socket once all that has been sent has gone out.</summary>
    public void Close() => outgoing.Writer.TryComplete();

    /// <summary>Sends and receives until either end closes the socket, or it breaks.</summary>
    public async Task RunAsync(Action<string> receive, CancellationToken stop)
    {
        var sending = SendAllAsync(stop);
        await ReceiveAllAsync(receive, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Close();
        if (socket.State != WebSocketState.CloseReceived)
        {
            socket.Abort();
        }

        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task SendAllAsync(CancellationToken stop)
    {
        await foreach (var text in outgoing.Reader.ReadAllAsync(stop).ConfigureAwait(false))
        {
            await socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, endOfMessage: true, stop).ConfigureAwait(false);
        }

        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, stop).ConfigureAwait(false);
    }

    private async Task ReceiveAllAsync(Action<string> receive, CancellationToken stop)
    {
        var buffer = new byte[16 * 1024];
        using var message = new MemoryStream();
        while (await socket.ReceiveAsync(buffer.AsMemory(), stop).ConfigureAwait(false) is { MessageType: WebSocketMessageType.Text } part && message.Length <= MostBytes)
        {
            message.Write(buffer, 0, part.Count);
            if (part.EndOfMessage)
            {
                receive(Encoding.UTF8.GetString(message.GetBuffer(), 0, (int)message.Length));
                message.SetLength(0);
            }
        }
    }
}
