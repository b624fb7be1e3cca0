using System.Diagnostics;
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
    private (object? StandIn, int Id)? withheldResult;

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
        if (withheldResult is { } withheld && ReferenceEquals(withheld.StandIn, result))
        {
            return answer with { OriginalResultId = withheld.Id };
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
        var answer = link.Ask(new FromTest.Original(request.Id, arguments.ForOriginal(given)));
        arguments.CopyBack(answer.Arguments, given);
        if (link.Codec.WhyWithheld(answer.Result, ResultSubject) is not { } reason)
        {
            return link.Read(answer.Result, ResultSubject);
        }

        var standIn = arguments.StandInFor(resultType, $"{reason} The lambda can return it as it is, and do nothing else with it.");
        withheldResult = (standIn, answer.Id);
        return standIn;
    }
}
