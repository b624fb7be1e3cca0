using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using SafeTest.AspNetCore.Security;
using SafeTest.Core.Tests;
using SafeTest.Core.Waits;
using SafeTest.Protocol.Values;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>
/// The test's end of the link to one page. While the page is blocked in a request it can hear only that request's
/// response, so what the request's own handler asks of it goes there. All else goes over a WebSocket.
/// </summary>
internal sealed class PageLink(TestState test, Func<JsonObject, JsonNode?> serve) : Peer
{
    private readonly DeclaredTypes? declared = test.Channel.Declared;
    private readonly AsyncLocal<Channel<JsonObject>?> ownConversation = new();
    private readonly ConcurrentDictionary<int, Channel<JsonObject>> conversations = new();
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> unanswered = new();
    private readonly Channel<JsonObject> pushes = Channel.CreateUnbounded<JsonObject>();
    private readonly TaskCompletionSource closed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public override IValueCodec Codec => field ??= new DotNetCodec(this);

    public Task Closed => closed.Task;

    public override JsonNode? Ask(JsonObject request) => AskAsync(request, ownConversation.Value).GetAwaiter().GetResult();

    public Task<JsonNode?> AskAsync(JsonObject request) => AskAsync(request, null);

    public override void Tell(JsonObject request) => pushes.Writer.TryWrite(new() { ["request"] = request });

    public override void Fail(BoundaryException problem) => test.Scope.ReportCrash(new Crash("the link to the browser", problem));

    public override bool MayBuild(Type type) => declared?.Admits(type) != false;

    public override void Expect(Type type) => declared?.Add(type);

    /// <returns>The response to a message from the page, or null if the link is closed.</returns>
    public async Task<JsonObject?> ReceiveAsync(JsonObject message, CancellationToken aborted)
    {
        if (Closed.IsCompleted)
        {
            return null;
        }

        if ((int?)message["answers"] is { } question && unanswered.TryRemove(question, out var waiting))
        {
            waiting.SetResult(message["outcome"]!);
        }

        if ((int?)message["conversation"] is not { } id)
        {
            return [];
        }

        var conversation = conversations.GetOrAdd(id, _ => Channel.CreateUnbounded<JsonObject>());
        if (message["request"] is JsonObject request)
        {
            // A thread of its own, since a lambda blocks on it for as long as the original runs in the browser.
            var serving = Task.Factory.StartNew(
                () => Serve(request, conversation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            Watch("Answering the page", serving);
        }

        var next = conversation.Reader.ReadAsync(aborted).AsTask();
        var response = await Task.WhenAny(next, Closed) == next && next.IsCompletedSuccessfully ? await next : null;
        if (response?["asks"] is null)
        {
            conversations.TryRemove(id, out _);
        }

        return response;
    }

    /// <summary>Sends what the test has to say, until the link is closed.</summary>
    public async Task PushAsync(Action<string> send)
    {
        await foreach (var message in pushes.Reader.ReadAllAsync().ConfigureAwait(false))
        {
            Watch("Sending a message to the page", () => send(Wire.Write(message)));
        }
    }

    public void Close()
    {
        closed.TrySetResult();
        pushes.Writer.TryComplete();
        Live.Abandon();
    }

    private void Serve(JsonObject request, Channel<JsonObject> conversation)
    {
        ownConversation.Value = conversation;
        var outcome = Answer(request, serve);
        lock (conversation)
        {
            conversation.Writer.TryWrite(new() { ["outcome"] = outcome });
            conversation.Writer.Complete();
        }
    }

    private async Task<JsonNode?> AskAsync(JsonObject request, Channel<JsonObject>? conversation)
    {
        var id = NewId();
        var answer = unanswered[id] = new();
        var message = new JsonObject { ["asks"] = id, ["request"] = request };
        lock (conversation ?? pushes)
        {
            _ = conversation?.Writer.TryWrite(message) == true || pushes.Writer.TryWrite(message);
        }

        // In a conversation, the page is the one that waits, and a visitor may be debugging it.
        Task ended = Task.WhenAny(answer.Task, Closed);
        var limited = conversation is null ? WaitLimit.WaitAsync(ended, $"the WebAssembly app to answer the request '{request["op"]}'") : ended;
        await limited.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        return answer.Task.IsCompleted ? Wire.Open(await answer.Task, this) : throw new OperationCanceledException("The page has been closed or left.");
    }
}
