using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using SafeTest.Reflection;

namespace SafeTest.Protocol;

/// <summary>
/// A task, cancellation token or async stream crosses as a number, and what becomes of it follows in later messages.
/// Those may overtake the value itself, so whichever comes first makes the entry.
/// </summary>
internal sealed class LiveValues(Peer peer)
{
    // The task of an async method that returns nothing has a result of this internal type.
    private const string NoResult = "System.Threading.Tasks.VoidTaskResult";

    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> promised = new();
    private readonly ConcurrentDictionary<int, CancellationTokenSource> theirTokens = new();
    private readonly ConcurrentDictionary<CancellationToken, int> ourTokens = new();
    private readonly ConcurrentQueue<CancellationTokenRegistration> registrations = new();
    private readonly LiveStreams streams = new(peer);
    private volatile bool isAbandoned;

    public static bool IsLive(object value) =>
        value is Task or CancellationToken || Awaitables.IsValueTask(value) || TypeHierarchy.FindGeneric(value.GetType(), typeof(IAsyncEnumerable<>)) is not null;

    public JsonObject? TryWrite(object value, string subject) => value switch
    {
        CancellationToken token => WriteToken(token),
        _ when Awaitables.AsTask(value) is { } task => WriteTask(task, subject, isValueTask: value is not Task),
        _ when TypeHierarchy.FindGeneric(value.GetType(), typeof(IAsyncEnumerable<>)) is { } stream => streams.Write(value, stream.GenericTypeArguments[0], subject),
        _ => null,
    };

    public object? TryRead(JsonObject node, Func<string, Type> findType, string subject)
    {
        if (node["token"] is { } token)
        {
            return (int)token <= 0 ? new CancellationToken(canceled: (int)token < 0) : theirTokens.GetOrAdd((int)token, _ => new()).Token;
        }

        if (node["stream"] is { } stream)
        {
            return streams.Read((int)stream, findType(node.Text("of")), subject);
        }

        if (node["task"] is not { } task)
        {
            return null;
        }

        // A task that is complete arrives complete, so the app takes the same path as it would on the server.
        var outcome = task is JsonObject ? Task.FromResult(task) : Promise((int)task).Task;
        var result = node["of"] is { } name ? findType((string)name!) : null;
        var read = (Task)Generics.Call(this, nameof(ReadTask), result ?? typeof(object), outcome, subject);
        return node["isValueTask"] is null ? read : result is null ? new ValueTask(read) : Activator.CreateInstance(typeof(ValueTask<>).MakeGenericType(result), read);
    }

    public bool TryServe(JsonObject request, out JsonNode? answer)
    {
        answer = null;
        switch (request.Text("op"))
        {
            case Op.Settle:
                Promise(request.Number("id")).TrySetResult(request["outcome"]!);
                return true;
            case Op.Cancel:
                theirTokens.GetOrAdd(request.Number("id"), _ => new()).Cancel();
                return true;
            case Op.Next:
                answer = streams.Next(request);
                return true;
            case Op.Close:
                streams.Close(request.Number("reader"));
                return true;
            default:
                return false;
        }
    }

    /// <summary>Cancels what still waits for the other end, which is gone.</summary>
    public void Abandon()
    {
        isAbandoned = true;
        foreach (var promise in promised.Values)
        {
            promise.TrySetCanceled();
        }

        // A token may live as long as the app, and would hold on to this link.
        while (registrations.TryDequeue(out var registration))
        {
            registration.Unregister();
        }
    }

    private TaskCompletionSource<JsonNode> Promise(int id)
    {
        var promise = promised.GetOrAdd(id, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
        if (isAbandoned)
        {
            promise.TrySetCanceled();
        }

        return promise;
    }

    private JsonObject WriteToken(CancellationToken token) => new()
    {
        ["token"] = !token.CanBeCanceled ? 0 : token.IsCancellationRequested ? -1 : ourTokens.GetOrAdd(token, _ =>
        {
            var id = peer.NewId();
            registrations.Enqueue(token.UnsafeRegister(_ => peer.Tell(Op.Request(Op.Cancel, ("id", id))), null));
            return id;
        }),
    };

    private JsonObject WriteTask(Task task, string subject, bool isValueTask)
    {
        var result = TypeHierarchy.FindGeneric(task.GetType(), typeof(Task<>))?.GenericTypeArguments[0] is { FullName: not NoResult } type ? type : null;
        var node = new JsonObject { ["of"] = result is null ? null : TypeNames.Full(result), ["isValueTask"] = isValueTask ? true : null };
        if (task.IsCompleted)
        {
            node["task"] = Outcome();
        }
        else
        {
            var id = peer.NewId();
            node["task"] = id;
            var settling = task.ContinueWith(_ => peer.Tell(Op.Request(Op.Settle, ("id", id), ("outcome", Outcome()))), TaskScheduler.Default);
            peer.Watch("Sending a task's outcome", settling);
        }

        return node;

        JsonObject Outcome()
        {
            try
            {
                task.GetAwaiter().GetResult();
                return Wire.Success(result is null ? null : peer.Write(typeof(Task<>).MakeGenericType(result).GetProperty("Result")!.GetValue(task), result, subject));
            }
            catch (Exception exception)
            {
                return Wire.Failure(exception, peer);
            }
        }
    }

    private async Task<T> ReadTask<T>(Task<JsonNode> outcome, string subject) => (T)peer.Read(Wire.Open(await outcome.ConfigureAwait(false), peer), subject)!;
}
