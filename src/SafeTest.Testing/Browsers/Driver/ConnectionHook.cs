using System.Collections;
using System.Diagnostics.CodeAnalysis;
using SafeTest.Core.Waits;

namespace SafeTest.Browsers.Driver;

/// <summary>Sends the messages of one of Playwright's connections, after listeners have seen, changed or held back each call.</summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as its connection, and the semaphore has no wait handle.")]
internal sealed class ConnectionHook
{
    private static readonly AsyncLocal<bool> IsOwnCall = new();

    private readonly Func<object, bool, Task> send;
    private readonly IDictionary objects;
    private readonly IDictionary callbacks;
    private readonly Action<DriverCall> notify;

    // Playwright sends one message at a time, and a call that was held back comes from outside its queue.
    private readonly SemaphoreSlim sending = new(1);

    private ConnectionHook(object connection, Action<DriverCall> notify)
    {
        send = PlaywrightInternals.SenderOf(connection);
        objects = PlaywrightInternals.ObjectsOf(connection);
        callbacks = PlaywrightInternals.CallbacksOf(connection);
        this.notify = notify;
    }

    /// <param name="connection">The connection.</param>
    /// <param name="notify">Tells the listeners of a call.</param>
    public static void Install(object connection, Action<DriverCall> notify) =>
        PlaywrightInternals.SetSender(connection, new ConnectionHook(connection, notify).OnMessage);

    /// <summary>Makes calls of SafeTest's own, which no listener is told of.</summary>
    public static async Task WithoutListenersAsync(Func<Task> calls)
    {
        IsOwnCall.Value = true;
        await calls().ConfigureAwait(false);
    }

    private Task OnMessage(object untyped, bool keepNulls)
    {
        var message = (IDictionary)untyped;
        var call = Announce(message);
        if (call is not null && callbacks[message["id"]!] is { } callback)
        {
            _ = CallLimits.WatchAsync(call, PlaywrightInternals.AnswerOf(callback));
        }

        if (call?.Preparation is not { } preparation)
        {
            return WaitLimit.WaitAsync(SendAsync(message, keepNulls), "Playwright's driver to take a call");
        }

        _ = Task.Run(() => PrepareAndSendAsync(preparation, message, keepNulls));
        return Task.CompletedTask;
    }

    /// <returns>Null for a call on an object that the connection does not have.</returns>
    private DriverCall? Announce(IDictionary message)
    {
        if (objects[message["guid"]!] is not { } target)
        {
            return null;
        }

        var id = message["id"]!;
        var metadata = (IDictionary)message["metadata"]!;
        var arguments = (IDictionary<string, object>)message["params"]!;
        var call = new DriverCall(target, (string)message["method"]!, arguments, () => callbacks.Contains(id))
        {
            Title = metadata["title"] as string,
            Timeout = metadata["timeout"] as float?,
        };

        if (IsOwnCall.Value)
        {
            // A wait for an element stays in the trace. If it fails, the trace has nothing else of the call that it held back.
            metadata["internal"] = call.Method != "waitForSelector";
        }
        else
        {
            notify(call);
        }

        return call;
    }

    private async Task SendAsync(IDictionary message, bool keepNulls)
    {
        await sending.WaitAsync().ConfigureAwait(false);
        try
        {
            await send(message, keepNulls).ConfigureAwait(false);
        }
        finally
        {
            sending.Release();
        }
    }

    private async Task PrepareAndSendAsync(Func<Task> preparation, IDictionary message, bool keepNulls)
    {
        // The call that is being prepared has the limit.
        WaitLimit.Lift();
        try
        {
            await WithoutListenersAsync(preparation).ConfigureAwait(false);
            await SendAsync(message, keepNulls).ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            var id = message["id"]!;
            if (callbacks[id] is { } callback)
            {
                callbacks.Remove(id);
                PlaywrightInternals.AnswerOf(callback).TrySetException(exception);
            }
        }
    }
}
