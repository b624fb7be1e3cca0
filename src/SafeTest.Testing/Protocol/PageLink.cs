using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using SafeTest.AspNetCore.Security;
using SafeTest.Core.Tests;
using SafeTest.Core.Waits;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>
/// The test's end of the link to one page. While the page is blocked in a request it can hear only that request's
/// response, so what the request's own handler asks of it goes there. All else goes over a WebSocket.
/// </summary>
internal sealed class PageLink(TestState test, Func<Peer, IValueCodec> makeCodec, Func<Request, JsonNode?> serve) : Peer
{
    private readonly DeclaredTypes? declared = test.Channel.Declared;
    private readonly AsyncLocal<Channel<Envelope>?> ownConversation = new();
    private readonly ConcurrentDictionary<int, Channel<Envelope>> conversations = new();
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> unanswered = new();
    private readonly Channel<Envelope> pushes = Channel.CreateUnbounded<Envelope>();
    private readonly TaskCompletionSource closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public override IValueCodec Codec => field ??= makeCodec(this);

    public Task Closed => closed.Task;

    /// <summary>Completes once the page's WebSocket is open.</summary>
    public Task Listening => listening.Task;

    public Task<JsonNode?> AskAsync(ValueRequest request) => AskAsync(request, null);

    /// <summary>Reaches the page also from a lambda for which the page is blocked.</summary>
    public async Task<bool> AskAsync(FlagRequest request) =>
        request.ReadAnswer(await AskAsync(request, ownConversation.Value).ConfigureAwait(false));

    public override void Tell(Request request) => pushes.Writer.TryWrite(new() { Request = request });

    public override void Fail(BoundaryException problem) => test.Scope.ReportCrash(new Crash("the link to the browser", problem));

    public override bool MayBuild(Type type) => declared?.Admits(type) != false;

    public override void Expect(Type type) => declared?.Add(type);

    /// <returns>The response to a message from the page, or null if the link is closed.</returns>
    public async Task<Envelope?> ReceiveAsync(Envelope message, CancellationToken aborted)
    {
        if (Closed.IsCompleted)
        {
            return null;
        }

        if (message.Answers is { } question && unanswered.TryRemove(question, out var waiting))
        {
            waiting.SetResult(message.Outcome!);
        }

        if (message.Conversation is not { } id)
        {
            return new Envelope();
        }

        var conversation = conversations.GetOrAdd(id, _ => Channel.CreateUnbounded<Envelope>());
        if (message.Request is { } request)
        {
            // A thread of its own, since a lambda blocks on it for as long as the original runs in the browser.
            var serving = Task.Factory.StartNew(
                () => Serve(request, conversation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            Watch("Answering the page", serving);
        }

        var next = conversation.Reader.ReadAsync(aborted).AsTask();
        var first = await Task.WhenAny(next, Closed);
        var response = first == next && next.IsCompletedSuccessfully ? await next : null;
        if (response?.Asks is null)
        {
            conversations.TryRemove(id, out _);
        }

        return response;
    }

    /// <summary>Sends what the test has to say, until the link is closed.</summary>
    public async Task PushAsync(Action<string> send)
    {
        listening.TrySetResult();
        await foreach (var message in pushes.Reader.ReadAllAsync().ConfigureAwait(false))
        {
            Watch("Sending a message to the page", () => send(message.Write()));
        }
    }

    public void Close()
    {
        closed.TrySetResult();
        pushes.Writer.TryComplete();
        Live.Abandon();
    }

    protected override JsonNode? SendAndWait(Request request) => AskAsync(request, ownConversation.Value).GetAwaiter().GetResult();

    private void Serve(Request request, Channel<Envelope> conversation)
    {
        ownConversation.Value = conversation;
        var outcome = Answer(request, serve);
        lock (conversation)
        {
            conversation.Writer.TryWrite(new() { Outcome = outcome });
            conversation.Writer.Complete();
        }
    }

    private async Task<JsonNode?> AskAsync(Request request, Channel<Envelope>? conversation)
    {
        var id = NewId();
        var answer = new TaskCompletionSource<JsonNode>();
        unanswered[id] = answer;
        var message = new Envelope { Asks = id, Request = request };
        lock (conversation ?? pushes)
        {
            if (conversation?.Writer.TryWrite(message) != true)
            {
                pushes.Writer.TryWrite(message);
            }
        }

        // A conversation has no time limit, since the page is the one that waits, and a person may be debugging it.
        Task ended = Task.WhenAny(answer.Task, Closed);
        if (conversation is null)
        {
            ended = WaitLimit.WaitAsync(ended, $"the page to answer the request '{request.Op}'");
        }

        await ended.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        if (!answer.Task.IsCompleted)
        {
            throw new OperationCanceledException("The page has been closed or left.");
        }

        return Wire.Open(await answer.Task, this);
    }
}
