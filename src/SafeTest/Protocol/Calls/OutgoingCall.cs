using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Protocol.Calls;

/// <summary>A call that a guard has handed to the test, which answers with a value, an exception, or "run the original".</summary>
[StackTraceHidden]
internal sealed class OutgoingCall(Peer link, Invocation call)
{
    private readonly ConcurrentDictionary<int, object?> originalResults = new();
    private readonly ExecutionContext? flow = ExecutionContext.Capture();
    private readonly SynchronizationContext? context = SynchronizationContext.Current;

    /// <summary>Serves the test's request for the real member of one of the link's calls.</summary>
    public static JsonNode? Serve(Peer link, FromTest.Original request) =>
        request.WriteAnswer(link.GetRegistered<OutgoingCall>(request.Call).RunOriginal(request.Arguments));

    /// <summary>Serves the test's request for the instance of one of the link's calls.</summary>
    public static JsonNode? Serve(Peer link, FromTest.Instance request) => link.GetRegistered<OutgoingCall>(request.Call).WriteInstance();

    public object? Run()
    {
        link.ExpectAll(call.Key.TypeArguments);
        var id = link.Register(this);
        string[] typeArguments = [.. call.Key.TypeArguments.Select(TypeNames.Full)];
        var answer = link.Ask(new FromApp.Call(id, call.Key.Id, typeArguments, AppValues.WriteAll(link, call.Arguments)));

        // An async lambda may ask for the original long after it has returned its task.
        if (answer is not { StaysOpen: true })
        {
            link.Unregister(id);
        }

        if (answer is null)
        {
            return call.CallOriginal(call.Arguments);
        }

        foreach (var (position, value) in answer.Written)
        {
            call.Arguments[position] = link.Read(value, $"A ref or out argument of {answer.Name}");
        }

        return answer.OriginalResultId is { } resultId
            ? originalResults[resultId]
            : link.Read(answer.Result, $"The result of {answer.Name}");
    }

    /// <summary>Runs work where the caller would go on after an <c>await</c>: on its circuit, with its request and its culture.</summary>
    public void Resume(Action work)
    {
        if (context is null)
        {
            RunInFlow(null);
        }
        else
        {
            context.Post(RunInFlow, null);
        }

        void RunInFlow(object? state) => ExecutionContext.Run(flow ?? ExecutionContext.Capture()!, _ => work(), null);
    }

    private JsonNode? WriteInstance() => AppValues.Write(link, call.Instance);

    private OriginalResult RunOriginal(JsonArray arguments)
    {
        object?[] actual = [.. arguments.Select(ReadArgument)];
        var result = call.CallOriginal(actual);

        // A ValueTask can be consumed once, and both the test and the app may come to await this one.
        if (Awaitables.IsValueTask(result))
        {
            result = result.GetType().GetMethod(nameof(ValueTask.Preserve))!.Invoke(result, null);
        }

        var id = link.NewId();
        originalResults[id] = result;
        return new OriginalResult(id, AppValues.WriteResult(link, result), AppValues.WriteAll(link, actual));
    }

    private object? ReadArgument(JsonNode? replacement, int position) =>
        replacement is null ? call.Arguments[position] : link.Read(replacement[0], "An argument for 'original'");
}
