using System.Collections.Concurrent;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Linking;

/// <summary>Passes the messages between a WebAssembly app and its test on through the server's link, unread.</summary>
internal sealed class ChannelRelay
{
    private readonly ConcurrentDictionary<string, MessageSocket> listeners = new();
    private readonly SocketPeer link;
    private readonly StagePlan plan;

    public ChannelRelay(SocketPeer link, TestScope test)
    {
        this.link = link;
        plan = test.Feature<StagePlan>();
        test.Feature<TestChannel>().Serve = context => TestChannel.CarryAsync(context, ExchangeAsync, ListenAsync);
    }

    public void Push(FromTest.PagePush push) => listeners.GetValueOrDefault(push.Page)?.Send(push.Text);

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
            var response = await link.AskAsync(new FromServer.PagePost(page, text)).WaitAsync(aborted);

            // A static shell means that the browser is the wrong place for the mount, and is about to load the page again.
            mount?.HasStaticShell |= response.HasStaticShell;
            mount?.Note((MountEvents)response.MountEvents);
            return response.Text;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private async Task ListenAsync(string page, MessageSocket socket, Task left)
    {
        listeners[page] = socket;
        link.Tell(new FromServer.PageListens(page));
        await left;
        listeners.TryRemove(page, out _);
        link.Tell(new FromServer.PageLeft(page));
    }
}
