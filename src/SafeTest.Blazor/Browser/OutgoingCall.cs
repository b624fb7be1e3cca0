using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using SafeTest.Blazor.Remote;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Browser;

/// <summary>A call that a guard has handed to the test, which answers with a value, an exception, or "run the original".</summary>
[StackTraceHidden]
internal sealed class OutgoingCall(Peer link, Invocation call)
{
    private readonly List<object?> originalResults = [];

    public object? Run()
    {
        var id = link.Keep(this);
        var answer = link.Ask(Op.Request(
            Op.Call,
            ("call", id),
            ("point", call.Key.Id),
            ("typeArguments", call.Key.TypeArguments.Select(TypeNames.Full).ToJson()),
            ("arguments", Offers.Write(link, call.Arguments))));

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

    /// <param name="arguments">For each parameter null, which stands for the real argument, or a list that holds another one.</param>
    public JsonObject RunOriginal(JsonArray arguments)
    {
        object?[] actual = [.. arguments.Select((other, index) => other is null ? call.Arguments[index] : link.Read(other[0], "An argument for 'original'"))];
        var result = call.CallOriginal(actual);

        // A ValueTask can be consumed once, and both the test and the app may come to await this one.
        result = result?.GetType().Name.StartsWith(nameof(ValueTask), StringComparison.Ordinal) == true ? result.GetType().GetMethod(nameof(ValueTask.Preserve))!.Invoke(result, null) : result;
        originalResults.Add(result);
        return new() { ["index"] = originalResults.Count - 1, ["result"] = Offers.WriteResult(link, result), ["arguments"] = Offers.Write(link, actual) };
    }

    public JsonNode? OfferInstance() => Offers.Write(link, call.Instance);
}
