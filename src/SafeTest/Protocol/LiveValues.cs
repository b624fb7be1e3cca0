using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;

namespace SafeTest.Protocol;

/// <summary>
/// A task, cancellation token or async stream crosses as a number, and what becomes of it follows in later messages.
/// Such a message may overtake the value, so whichever of the two arrives first creates the entry.
/// </summary>
internal sealed class LiveValues(Peer peer)
{
    // The task of an async method that returns nothing has a result of this internal type.
    private const string NoResult = "System.Threading.Tasks.VoidTaskResult";

    private const int NeverCancelled = 0;
    private const int AlreadyCancelled = -1;

    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> promised = new();
    private readonly ConcurrentDictionary<int, CancellationTokenSource> theirTokens = new();
    private readonly ConcurrentDictionary<CancellationToken, int> ourTokens = new();
    private readonly ConcurrentQueue<CancellationTokenRegistration> registrations = new();
    private readonly LiveStreams streams = new(peer);
    private volatile bool isAbandoned;

    public static bool IsLive(object value) =>
        value is Task or CancellationToken || Awaitables.IsValueTask(value) || StreamItemType(value) is not null;

    public JsonObject? TryWrite(object value, string subject)
    {
        if (value is CancellationToken token)
        {
            return new() { ["token"] = NumberOf(token) };
        }

        if (Awaitables.AsTask(value) is { } task)
        {
            return WriteTask(task, subject, isValueTask: value is not Task);
        }

        return StreamItemType(value) is { } item ? streams.Write(value, item, subject) : null;
    }

    public object? TryRead(JsonObject node, Func<string, Type> findType, string subject)
    {
        if (node["token"] is { } token)
        {
            return TokenOf((int)token);
        }

        if (node["stream"] is { } stream)
        {
            return streams.Read((int)stream, findType(node.Text("of")), subject);
        }

        if (node["task"] is not { } state)
        {
            return null;
        }

        // A task that is complete arrives complete, so the app takes the same path as it would on the server.
        var outcome = state is JsonObject ? Task.FromResult(state) : Promise((int)state).Task;
        var resultType = node["of"] is { } name ? findType((string)name!) : null;
        var task = (Task)Generics.Call(this, nameof(ReadTask), resultType ?? typeof(object), outcome, subject);
        return node["isValueTask"] is null ? task : AsValueTask(task, resultType);
    }

    public bool TryServe(Request request, out JsonNode? answer)
    {
        answer = null;
        switch (request)
        {
            case FromEither.Settle settle:
                Promise(settle.Id).TrySetResult(settle.Outcome);
                return true;
            case FromEither.Cancel cancel:
                theirTokens.GetOrAdd(cancel.Id, _ => new()).Cancel();
                return true;
            case FromEither.Next next:
                answer = next.WriteAnswer(streams.Next(next));
                return true;
            case FromEither.Close close:
                streams.Close(close.Reader);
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

    private static Type? StreamItemType(object value) =>
        TypeHierarchy.FindGeneric(value.GetType(), typeof(IAsyncEnumerable<>))?.GenericTypeArguments[0];

    private static Type? ResultType(Task task)
    {
        var type = TypeHierarchy.FindGeneric(task.GetType(), typeof(Task<>))?.GenericTypeArguments[0];
        return type?.FullName == NoResult ? null : type;
    }

    private static object? AsValueTask(Task task, Type? resultType) =>
        resultType is null ? new ValueTask(task) : Activator.CreateInstance(typeof(ValueTask<>).MakeGenericType(resultType), task);

    private TaskCompletionSource<JsonNode> Promise(int id)
    {
        var promise = promised.GetOrAdd(id, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
        if (isAbandoned)
        {
            promise.TrySetCanceled();
        }

        return promise;
    }

    private int NumberOf(CancellationToken token)
    {
        if (!token.CanBeCanceled)
        {
            return NeverCancelled;
        }

        return token.IsCancellationRequested ? AlreadyCancelled : ourTokens.GetOrAdd(token, ForwardCancellation);
    }

    private int ForwardCancellation(CancellationToken token)
    {
        var id = peer.NewId();
        registrations.Enqueue(token.UnsafeRegister(_ => peer.Tell(new FromEither.Cancel(id)), null));
        return id;
    }

    private CancellationToken TokenOf(int number) => number switch
    {
        NeverCancelled => CancellationToken.None,
        <= AlreadyCancelled => new CancellationToken(canceled: true),
        _ => theirTokens.GetOrAdd(number, _ => new()).Token,
    };

    private JsonObject WriteTask(Task task, string subject, bool isValueTask)
    {
        var resultType = ResultType(task);
        var node = new JsonObject
        {
            ["of"] = resultType is null ? null : TypeNames.Full(resultType),
            ["isValueTask"] = isValueTask ? true : null,
        };
        if (task.IsCompleted)
        {
            node["task"] = WriteOutcome(task, resultType, subject);
            return node;
        }

        var id = peer.NewId();
        node["task"] = id;
        var settling = task.ContinueWith(
            _ => peer.Tell(new FromEither.Settle(id, WriteOutcome(task, resultType, subject))),
            TaskScheduler.Default);
        peer.Watch("Sending a task's outcome", settling);
        return node;
    }

    private JsonObject WriteOutcome(Task task, Type? resultType, string subject)
    {
        try
        {
            task.GetAwaiter().GetResult();
            if (resultType is null)
            {
                return Wire.Success(null);
            }

            var result = typeof(Task<>).MakeGenericType(resultType).GetProperty("Result")!.GetValue(task);
            return Wire.Success(peer.Write(result, resultType, subject));
        }
        catch (Exception exception)
        {
            return Wire.Failure(exception, peer);
        }
    }

    private async Task<T> ReadTask<T>(Task<JsonNode> arriving, string subject)
    {
        var outcome = await arriving.ConfigureAwait(false);
        return (T)peer.Read(Wire.Open(outcome, peer), typeof(T), subject)!;
    }
}
