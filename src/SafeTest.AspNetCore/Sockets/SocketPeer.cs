using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.WebSockets;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using SafeTest.Protocol;
using SafeTest.Protocol.Values;

namespace SafeTest.AspNetCore.Sockets;

/// <summary>
/// One end of the link between a test and a server. A request gets a thread of its own, unless it is sent
/// <c>within</c> one that this end is blocked in: then the blocked thread serves it, with its locks and its circuit.
/// </summary>
[StackTraceHidden]
internal abstract class SocketPeer(WebSocket webSocket) : Peer
{
    private readonly MessageSocket socket = new(webSocket);
    private readonly ConcurrentDictionary<int, Channel<JsonObject>> waiting = new();
    private volatile bool isClosed;

    public override IValueCodec Codec => field ??= new DotNetCodec(this);

    public override bool IsBrowser => false;

    /// <summary>The other end's request that the calling code is serving, if that end should answer on its blocked thread.</summary>
    protected virtual int? Within => null;

    /// <summary>Why the socket has ended, as <see cref="MessageSocket.RunAsync"/> gives it.</summary>
    protected Exception? CloseCause { get; private set; }

    public override JsonNode? Ask(JsonObject request)
    {
        // An override and its original that call each other without end must not take the process down.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var replies = Open(request, Within, isBlocking: true);
        while (true)
        {
            var message = Blocking.Wait(LimitAsync(NextAsync(replies), request));
            if (message["outcome"] is { } outcome)
            {
                return Wire.Open(outcome, this);
            }

            Reply(message);
        }
    }

    public override void Tell(JsonObject request) => Send(new() { ["request"] = request });

    protected async Task<JsonNode?> AskAsync(JsonObject request) =>
        Wire.Open((await LimitAsync(NextAsync(Open(request, null, isBlocking: false)), request).ConfigureAwait(false))["outcome"]!, this);

    /// <summary>Bounds the wait for a reply. The app's end has no limit, since a test may hold a call until it ends.</summary>
    protected virtual Task<JsonObject> LimitAsync(Task<JsonObject> reply, JsonObject request) => reply;

    /// <summary>Serves the other end until the socket is closed or lost.</summary>
    protected async Task ListenAsync(CancellationToken stop)
    {
        CloseCause = await socket.RunAsync(text => Receive(Wire.Read(text)), stop).ConfigureAwait(false);
        OnClosed();
        isClosed = true;
        Live.Abandon();
        foreach (var replies in waiting.Values)
        {
            replies.Writer.TryComplete();
        }
    }

    /// <summary>Closes a socket that has not been listened to, and tells the other end why.</summary>
    protected Task RefuseAsync(string reason, CancellationToken stop) => webSocket.CloseAsync(WebSocketCloseStatus.PolicyViolation, reason, stop);

    protected void Close() => socket.Close();

    protected virtual void Send(JsonObject message) => socket.Send(Wire.Write(message));

    /// <summary>Sees each message in order, and must not block. True if that is all that the message needs.</summary>
    protected abstract bool TakeAtOnce(JsonObject message);

    /// <summary>Called on a new thread, to call <see cref="Reply"/> in the right context.</summary>
    protected abstract void Dispatch(JsonObject message);

    protected abstract JsonNode? Serve(JsonObject request);

    /// <summary>Called before those who wait for an answer learn that none will come.</summary>
    protected virtual void OnClosed()
    {
    }

    protected void Reply(JsonObject message)
    {
        var request = (JsonObject)message["request"]!;
        if ((int?)message["asks"] is { } id)
        {
            Watch($"Answering the request '{request["op"]}'", () => Send(new() { ["answers"] = id, ["outcome"] = Answer(request, Serve) }));
        }
        else
        {
            Obey(request, Serve);
        }
    }

    private static async Task<JsonObject> NextAsync(Channel<JsonObject> replies) =>
        await replies.Reader.WaitToReadAsync().ConfigureAwait(false) && replies.Reader.TryRead(out var message)
            ? message
            : throw new OperationCanceledException("The link between the test and the running app has ended.");

    private Channel<JsonObject> Open(JsonObject request, int? within, bool isBlocking)
    {
        // The receiving loop may wake a blocked thread itself, but must never run what follows an await, which may block.
        var id = NewId();
        var replies = waiting[id] = Channel.CreateUnbounded<JsonObject>(new() { AllowSynchronousContinuations = isBlocking });
        Send(new() { ["asks"] = id, ["within"] = within, ["request"] = request });
        if (isClosed)
        {
            replies.Writer.TryComplete();
        }

        return replies;
    }

    private void Receive(JsonObject message)
    {
        if (TakeAtOnce(message))
        {
            return;
        }

        if ((int?)message["answers"] is { } answered)
        {
            _ = waiting.TryRemove(answered, out var replies) && replies.Writer.TryWrite(message);
        }
        else if ((int?)message["within"] is not { } outer || !waiting.TryGetValue(outer, out var replies) || !replies.Writer.TryWrite(message))
        {
            new Thread(() => Watch("Reading a request", () => Dispatch(message))) { IsBackground = true, Name = "SafeTest link" }.UnsafeStart();
        }
    }
}
