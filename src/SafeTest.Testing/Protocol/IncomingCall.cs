using System.Diagnostics;
using System.Text.Json.Nodes;
using SafeTest.Core.Points;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>Runs an override for a call in another process, with an <c>original</c> that runs there.</summary>
[StackTraceHidden]
internal sealed class IncomingCall(Peer link, ArmedPoint point, FromApp.Call request)
{
    private readonly string name = point.Info.Name;
    private readonly Type resultType = point.Signature.Result;
    private readonly ReceivedArguments arguments = new(link, point.Info.Name, point.Signature.Parameters, request.Arguments);
    private (object? Value, int Id)? keptResult;

    /// <summary>
    /// Whether a result of the original that the lambda returns as it is stays the app's own object.
    /// That needs copies which the lambda cannot change in place.
    /// </summary>
    public bool KeepsResults { get; init; }

    /// <summary>Puts the arguments for the original into the form in which the app passes them.</summary>
    public Func<JsonArray, JsonArray> ArrangeArguments { get; init; } = arguments => arguments;

    private string ResultSubject => $"The result of {name}";

    /// <returns>Null if the point only spies, in which case the result never has to cross.</returns>
    public CallResult? Run()
    {
        if (point.Record(arguments.Recorded) is not { } behaviour)
        {
            return null;
        }

        var call = new Invocation(point.Info.Key, Instance, arguments.Values, CallOriginal);
        var result = arguments.Use(() => behaviour(call));

        // A task, stream or delegate in the result may call the original later.
        var staysOpen = !resultType.IsPrimitive && resultType != typeof(void);
        var answer = new CallResult(name, arguments.WriteBack(), staysOpen);
        if (keptResult is { } kept && ReferenceEquals(kept.Value, result))
        {
            return answer with { OriginalResultId = kept.Id };
        }

        return answer with { Result = link.Write(result, resultType, ResultSubject) };
    }

    private object? Instance()
    {
        var subject = $"The instance of {name}";
        var instance = link.Ask(new FromTest.Instance(request.Id));
        return link.Codec.WhyWithheld(instance, subject) is { } reason
            ? link.Refuse<object>($"{reason} Leave the instance out of the lambda, and read what you need of it with BridgeAsync.")
            : link.Read(instance, subject);
    }

    private object? CallOriginal(object?[] given)
    {
        var answer = link.Ask(new FromTest.Original(request.Id, ArrangeArguments(arguments.ForOriginal(given))));
        arguments.CopyBack(answer.Arguments, given);
        if (link.Codec.WhyWithheld(answer.Result, ResultSubject) is not { } reason)
        {
            var result = link.Read(answer.Result, resultType, ResultSubject);
            if (KeepsResults)
            {
                keptResult = (result, answer.Id);
            }

            return result;
        }

        var standIn = arguments.StandInFor(resultType, $"{reason} The lambda can return it as it is, and do nothing else with it.");
        keptResult = (standIn, answer.Id);
        return standIn;
    }
}
