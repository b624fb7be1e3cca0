using System.Net.WebSockets;
using System.Text;
using System.Text.Unicode;
using System.Threading.Channels;

namespace SafeTest.AspNetCore.Sockets;

/// <summary>Texts over a WebSocket, in order. Any thread may send.</summary>
internal sealed class MessageSocket(WebSocket socket)
{
    /// <summary>Room for several values of the largest size, each as escaped text.</summary>
    public const int MostBytes = 256 * 1024 * 1024;

    // What a close frame has room for.
    private const int MostReasonBytes = 123;

    private static readonly TimeSpan CloseLimit = TimeSpan.FromSeconds(5);

    private readonly Channel<string> outgoing = Channel.CreateUnbounded<string>(new() { SingleReader = true });
    private volatile Exception? unreadable;

    public void Send(string text) => outgoing.Writer.TryWrite(text);

    /// <summary>Closes the socket once all that has been sent has gone out.</summary>
    public void Close() => outgoing.Writer.TryComplete();

    /// <summary>Sends and receives until either end closes the socket, or it breaks.</summary>
    /// <returns>
    /// Null after an orderly close, a <see cref="BoundaryException"/> if an end has given up, and else what broke the socket.
    /// </returns>
    public async Task<Exception?> RunAsync(Action<string> receive, CancellationToken stop)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var sending = SendAllAsync(limit.Token);
        var receiving = ReceiveAllAsync(receive, limit);
        await receiving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Close();
        if (socket.State != WebSocketState.CloseReceived)
        {
            socket.Abort();
        }

        // Sending fails only on a broken socket, and receiving has reported that.
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (unreadable is { } cause)
        {
            return new BoundaryException($"A message could not be read: {cause.Message}", cause);
        }

        return receiving.Exception?.InnerException ?? OtherEndsReason();
    }

    private static string Shorten(string reason)
    {
        Utf8.FromUtf16(reason, stackalloc byte[MostReasonBytes], out var fitting, out _);
        return reason[..fitting];
    }

    private BoundaryException? OtherEndsReason()
    {
        var status = socket.CloseStatus;
        if (status is null or WebSocketCloseStatus.NormalClosure or WebSocketCloseStatus.Empty or WebSocketCloseStatus.EndpointUnavailable)
        {
            return null;
        }

        return new($"The other end, or a proxy, has closed the WebSocket with status {(int)status}: {socket.CloseStatusDescription}");
    }

    private async Task SendAllAsync(CancellationToken stop)
    {
        await foreach (var text in outgoing.Reader.ReadAllAsync(stop).ConfigureAwait(false))
        {
            var bytes = Encoding.UTF8.GetBytes(text);
            await socket.SendAsync(bytes, WebSocketMessageType.Text, endOfMessage: true, stop).ConfigureAwait(false);
        }

        var status = unreadable is null ? WebSocketCloseStatus.NormalClosure : WebSocketCloseStatus.InternalServerError;
        await socket.CloseOutputAsync(status, Shorten(unreadable?.Message ?? ""), stop).ConfigureAwait(false);
    }

    /// <summary>After an unreadable message, this waits for the other end to close too. Aborting could lose the reason.</summary>
    private async Task ReceiveAllAsync(Action<string> receive, CancellationTokenSource limit)
    {
        var buffer = new byte[16 * 1024];
        using var message = new MemoryStream();
        while (true)
        {
            var part = await socket.ReceiveAsync(buffer.AsMemory(), limit.Token).ConfigureAwait(false);
            if (part.MessageType == WebSocketMessageType.Close)
            {
                return;
            }

            try
            {
                Take(part);
            }
            catch (Exception exception)
            {
                unreadable = exception;
                Close();
                limit.CancelAfter(CloseLimit);
            }
        }

        void Take(ValueWebSocketReceiveResult part)
        {
            if (unreadable is not null)
            {
                return;
            }

            if (message.Length + part.Count > MostBytes)
            {
                throw new InvalidDataException($"The message is over the limit of {MostBytes / 1024 / 1024} MB.");
            }

            message.Write(buffer, 0, part.Count);
            if (part.EndOfMessage)
            {
                receive(Encoding.UTF8.GetString(message.GetBuffer(), 0, (int)message.Length));
                message.SetLength(0);
            }
        }
    }
}
