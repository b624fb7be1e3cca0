using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Linking;

/// <summary>Passes the messages between a WebAssembly app and its test on through the server's link, unread.</summary>
internal sealed class ChannelRelay
{
    private readonly ConcurrentDictionary<string, MessageSocket> listeners = new();
    private readonly Peer link;
    private readonly StagePlan plan;
    private readonly Func<JsonObject, Task<JsonNode?>> askAsync;

    public ChannelRelay(Peer link, TestScope test, Func<JsonObject, Task<JsonNode?>> askAsync)
    {
        (this.link, plan, this.askAsync) = (link, test.Feature<StagePlan>(), askAsync);
        test.Feature<TestChannel>().Serve = context => TestChannel.CarryAsync(context, ExchangeAsync, ListenAsync);
    }

    public bool TryPush(JsonObject request)
    {
        var isPush = request.Text("op") == Op.PagePush;
        if (isPush)
        {
            listeners.GetValueOrDefault(request.Text("page"))?.Send(request.Text("text"));
        }

        return isPush;
    }

    public void Close()
    {
        foreach (var listener in listeners.Values)
        {
            listener.Close();
        }
    }

    private async Task<string?> ExchangeAsync(string page, string text, CancellationToken aborted)
    {
        try
        {
            var mount = plan.Mount;
            var answer = (await askAsync(Op.Request(Op.PagePost, ("page", page), ("text", text))).WaitAsync(aborted))!;

            // The browser has found itself to be the wrong place for the mount, and is about to load the page again.
            mount?.HasStaticShell |= (bool?)answer["hasStaticShell"] == true;
            mount?.Note((MountEvents?)(int?)answer["mountEvents"] ?? MountEvents.None);
            return (string?)answer["text"];
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private async Task ListenAsync(string page, MessageSocket socket, Task left)
    {
        listeners[page] = socket;
        link.Tell(Op.Request(Op.PageListens, ("page", page)));
        await left;
        listeners.TryRemove(page, out _);
        link.Tell(Op.Request(Op.PageLeft, ("page", page)));
    }
}
