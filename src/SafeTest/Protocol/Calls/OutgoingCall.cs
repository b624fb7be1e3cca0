using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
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

    public static OutgoingCall Of(JsonObject request, Peer link) => link.Kept<OutgoingCall>(request.Number("call"));

    public object? Run()
    {
        Array.ForEach(call.Key.TypeArguments, link.Expect);
        var id = link.Keep(this);
        var answer = link.Ask(Op.Request(
            Op.Call,
            ("call", id),
            ("point", call.Key.Id),
            ("typeArguments", call.Key.TypeArguments.Select(TypeNames.Full).ToJson()),
            ("arguments", AppValues.Write(link, call.Arguments))));

        // An async lambda may ask for the original long after it has returned its task.
        if (answer?["staysOpen"] is null)
        {
            link.Release(id);
        }

        if (answer is null)
        {
            return call.CallOriginal(call.Arguments);
        }

        var name = answer.Text("name");
        foreach (var (position, value) in (JsonObject)answer["written"]!)
        {
            call.Arguments[int.Parse(position, CultureInfo.InvariantCulture)] = link.Read(value, $"A ref or out argument of {name}");
        }

        return answer["originalResult"] is { } index ? originalResults[(int)index] : link.Read(answer["result"], $"The result of {name}");
    }

    public JsonNode? Serve(JsonObject request) => request.Text("op") == Op.Original ? RunOriginal(request.List("arguments")) : AppValues.Write(link, call.Instance);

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

    /// <param name="arguments">For each parameter null, which stands for the real argument, or a list that holds another one.</param>
    private JsonObject RunOriginal(JsonArray arguments)
    {
        object?[] actual = [.. arguments.Select((other, index) => other is null ? call.Arguments[index] : link.Read(other[0], "An argument for 'original'"))];
        var result = call.CallOriginal(actual);

        // A ValueTask can be consumed once, and both the test and the app may come to await this one.
        result = Awaitables.IsValueTask(result) ? result.GetType().GetMethod(nameof(ValueTask.Preserve))!.Invoke(result, null) : result;
        var kept = link.NewId();
        originalResults[kept] = result;
        return new() { ["index"] = kept, ["result"] = AppValues.WriteResult(link, result), ["arguments"] = AppValues.Write(link, actual) };
    }
}
