using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.WebSockets;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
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
    private readonly ConcurrentDictionary<int, Channel<Envelope>> waiting = new();
    private volatile bool isClosed;

    public override IValueCodec Codec => field ??= new DotNetCodec(this);

    public override bool IsBrowser => false;

    /// <summary>The other end's request that the calling code is serving, if that end should answer on its blocked thread.</summary>
    protected virtual int? Within => null;

    /// <summary>Why the socket has ended, as <see cref="MessageSocket.RunAsync"/> gives it.</summary>
    protected Exception? CloseCause { get; private set; }

    public override void Tell(Request request) => Send(new() { Request = request });

    public async Task<TAnswer> AskAsync<TAnswer>(Request<TAnswer> request) =>
        request.ReadAnswer(await SendAndWaitAsync(request).ConfigureAwait(false));

    /// <summary>Completes when the other end has served the request.</summary>
    public Task AskAsync(Request request) => SendAndWaitAsync(request);

    protected override JsonNode? SendAndWait(Request request)
    {
        // An override and its original that call each other without end must not take the process down.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var replies = Open(request, Within, isBlocking: true);
        while (true)
        {
            var message = Blocking.Wait(LimitAsync(NextAsync(replies), request));
            if (message.Outcome is { } outcome)
            {
                return Wire.Open(outcome, this);
            }

            Reply(message);
        }
    }

    /// <summary>Bounds the wait for a reply. The app's end has no limit, since a test may hold a call until it ends.</summary>
    protected virtual Task<Envelope> LimitAsync(Task<Envelope> reply, Request request) => reply;

    /// <summary>Serves the other end until the socket is closed or lost.</summary>
    protected async Task ListenAsync(CancellationToken stop)
    {
        CloseCause = await socket.RunAsync(text => Receive(Envelope.Read(text)), stop).ConfigureAwait(false);
        OnClosed();
        isClosed = true;
        Live.Abandon();
        foreach (var replies in waiting.Values)
        {
            replies.Writer.TryComplete();
        }
    }

    /// <summary>Closes a socket that has not been listened to, and tells the other end why.</summary>
    protected Task RefuseAsync(string reason, CancellationToken stop) =>
        webSocket.CloseAsync(WebSocketCloseStatus.PolicyViolation, reason, stop);

    protected void Close() => socket.Close();

    protected virtual void Send(Envelope message) => socket.Send(message.Write());

    /// <summary>Sees each message in order, and must not block. True if that is all that the message needs.</summary>
    protected abstract bool TakeAtOnce(Envelope message);

    /// <summary>Called on a new thread, to call <see cref="Reply"/> in the right context.</summary>
    protected abstract void Dispatch(Envelope message);

    protected abstract JsonNode? Serve(Request request);

    /// <summary>Called before those who wait for an answer learn that none will come.</summary>
    protected virtual void OnClosed()
    {
    }

    protected void Reply(Envelope message)
    {
        var request = message.Request!;
        if (message.Asks is { } id)
        {
            Watch($"Answering the request '{request.Op}'", () => Send(new() { Answers = id, Outcome = Answer(request, Serve) }));
        }
        else
        {
            ServeWithoutAnswer(request, Serve);
        }
    }

    private static async Task<Envelope> NextAsync(Channel<Envelope> replies)
    {
        if (await replies.Reader.WaitToReadAsync().ConfigureAwait(false) && replies.Reader.TryRead(out var message))
        {
            return message;
        }

        throw new OperationCanceledException("The link between the test and the running app has ended.");
    }

    private async Task<JsonNode?> SendAndWaitAsync(Request request)
    {
        var replies = Open(request, null, isBlocking: false);
        var message = await LimitAsync(NextAsync(replies), request).ConfigureAwait(false);
        return Wire.Open(message.Outcome!, this);
    }

    private Channel<Envelope> Open(Request request, int? within, bool isBlocking)
    {
        // The receiving loop may wake a blocked thread itself, but must never run what follows an await, which may block.
        var replies = Channel.CreateUnbounded<Envelope>(new() { AllowSynchronousContinuations = isBlocking });
        var id = NewId();
        waiting[id] = replies;
        Send(new() { Asks = id, Within = within, Request = request });
        if (isClosed)
        {
            replies.Writer.TryComplete();
        }

        return replies;
    }

    private void Receive(Envelope message)
    {
        if (TakeAtOnce(message))
        {
            return;
        }

        if (message.Answers is { } answered)
        {
            if (waiting.TryRemove(answered, out var replies))
            {
                replies.Writer.TryWrite(message);
            }
        }
        else if (!TryGiveToBlockedThread(message))
        {
            var thread = new Thread(() => Watch("Reading a request", () => Dispatch(message)))
            {
                IsBackground = true,
                Name = "SafeTest link",
            };
            thread.UnsafeStart();
        }
    }

    private bool TryGiveToBlockedThread(Envelope message) =>
        message.Within is { } outer && waiting.TryGetValue(outer, out var replies) && replies.Writer.TryWrite(message);
}
