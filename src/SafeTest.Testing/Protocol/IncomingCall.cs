using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using SafeTest.Core.Points;
using SafeTest.Protocol.Values;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>Runs an override for a call in another process, with an <c>original</c> that runs there.</summary>
[StackTraceHidden]
internal sealed class IncomingCall(Peer link, ArmedPoint point, JsonObject request)
{
    private readonly int id = request.Number("call");
    private readonly string name = point.Info.Name;
    private readonly ReceivedArguments arguments = new(link, point.Info.Name, point.Signature.GetParameters(), request.List("arguments"));
    private (object? StandIn, int Index)? withheldResult;

    private string ResultSubject => $"The result of {name}";

    /// <returns>Null if the point only spies, in which case the result never has to cross.</returns>
    public JsonObject? Run()
    {
        if (point.Record(arguments.Recorded) is not { } behaviour)
        {
            return null;
        }

        var call = new Invocation(point.Info.Key, Instance, arguments.Values, CallOriginal);
        var result = arguments.Use(() => behaviour(call));
        var answer = new JsonObject
        {
            ["name"] = name,
            ["written"] = new JsonObject(arguments.Written().Select(each => KeyValuePair.Create(each.Position.ToString(CultureInfo.InvariantCulture), each.Value))),
            ["staysOpen"] = point.Signature.ReturnType.IsPrimitive || point.Signature.ReturnType == typeof(void) ? null : true,
        };
        if (withheldResult is { } withheld && ReferenceEquals(withheld.StandIn, result))
        {
            answer["originalResult"] = withheld.Index;
        }
        else
        {
            answer["result"] = link.Write(result, point.Signature.ReturnType, ResultSubject);
        }

        return answer;
    }

    private object? Instance()
    {
        var offer = link.Ask(Op.Request(Op.Instance, ("call", id)));
        return AppValues.WhyWithheld(offer, $"The instance of {name}") is { } reason
            ? link.Failing<object>(() => throw new BoundaryException($"{reason} Leave the instance out of the lambda, and read what you need of it with BridgeAsync."))
            : link.Read(offer, $"The instance of {name}");
    }

    private object? CallOriginal(object?[] given)
    {
        var answer = link.Ask(Op.Request(Op.Original, ("call", id), ("arguments", arguments.ForOriginal(given))))!;
        arguments.CopyBack(answer.List("arguments"), given);
        if (AppValues.WhyWithheld(answer["result"], ResultSubject) is not { } reason)
        {
            return link.Read(answer["result"], ResultSubject);
        }

        var standIn = arguments.StandInFor(point.Signature.ReturnType, $"{reason} The lambda can return it as it is, and do nothing else with it.");
        withheldResult = (standIn, answer.Number("index"));
        return standIn;
    }
}
