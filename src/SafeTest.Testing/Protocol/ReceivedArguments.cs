using System.Diagnostics;
using System.Text.Json.Nodes;
using SafeTest.Core.Points;
using SafeTest.Core.Values;
using SafeTest.Protocol.Messages;

namespace SafeTest.Protocol;

/// <summary>The test's copies of a call's arguments, with a stand-in for each that could not cross.</summary>
[StackTraceHidden]
internal sealed class ReceivedArguments
{
    private const string Changed = "handed on with changes";

    private readonly Peer link;
    private readonly string member;
    private readonly IReadOnlyList<PointParameter> parameters;
    private readonly object?[] received;
    private readonly string?[] snapshots;
    private readonly List<string> nullStandIns = [];

    public ReceivedArguments(Peer link, string member, IReadOnlyList<PointParameter> parameters, JsonArray arguments)
    {
        this.link = link;
        this.member = member;
        this.parameters = parameters;
        Recorded = [.. arguments.Select(Read)];
        received = [.. Recorded.Select(StandInIfWithheld)];
        snapshots = [.. received.Select(Snapshot)];
        Values = [.. received];
    }

    /// <summary>What a spy keeps.</summary>
    public object?[] Recorded { get; }

    /// <summary>What a lambda gets.</summary>
    public object?[] Values { get; }

    public object? StandInFor(Type type, string reason)
    {
        var standIn = StandIns.For(type, () => link.Refuse<object>(reason));
        if (standIn is null or ValueType)
        {
            nullStandIns.Add(reason);
        }

        return standIn;
    }

    /// <summary>Runs the test's code, and explains what goes wrong in it because of the boundary.</summary>
    public object? Use(Func<object?> code)
    {
        try
        {
            var result = code();
            return result is Task task ? LambdaWatch.Observe(task, Explain) : result;
        }
        catch (Exception exception)
        {
            Explain(exception);
            throw;
        }
    }

    /// <summary>An argument that the lambda hands on unchanged goes as null, and the original gets the app's own object.</summary>
    public JsonArray ForOriginal(object?[] given) => given.Select(WriteIfChanged).ToJson();

    /// <summary>Gives the lambda the <c>ref</c> and <c>out</c> values that the original has left.</summary>
    public void CopyBack(JsonArray arguments, object?[] given)
    {
        foreach (var index in Enumerable.Range(0, given.Length).Where(index => parameters[index].IsWrittenBack))
        {
            given[index] = link.Codec.WhyWithheld(arguments[index], Subject(index)) is { } reason
                ? link.Refuse<object>($"{reason} Use Spy() for this member, or {link.NoBoundary}.")
                : link.Read(arguments[index], parameters[index].Type, Subject(index));
        }
    }

    /// <summary>Writes the <c>ref</c> and <c>out</c> values. A change to any other argument would be lost, so it fails the test.</summary>
    public IReadOnlyList<WrittenArgument> WriteBack()
    {
        var written = new List<WrittenArgument>();
        for (var index = 0; index < Values.Length; index++)
        {
            var parameter = parameters[index];
            if (parameter.IsWrittenBack && !IsStillStandIn(index))
            {
                written.Add(new(index, link.Write(Values[index], parameter.Type, Subject(index))));
            }
            else if (snapshots[index] != Changed && Snapshot(received[index], index) != snapshots[index])
            {
                link.Fail(new BoundaryException(
                    $"The lambda changed its copy of parameter '{parameter.Name}' of {member}, and {link.Place} cannot see that. "
                    + $"Return the value, pass it to 'original', or use {link.NoBoundary}."));
            }
        }

        return written;
    }

    private string Subject(int index) => $"Parameter '{parameters[index].Name}' of {member}";

    private object? Read(JsonNode? argument, int index)
    {
        if (link.Codec.WhyWithheld(argument, Subject(index)) is not { } reason)
        {
            return link.Read(argument, parameters[index].Type, Subject(index));
        }

        return new WithheldArgument(
            $"{reason} A test can pass it on to 'original', and do nothing else with it. "
            + $"To look at it, override a member that takes plain data, or use {link.NoBoundary}.");
    }

    private object? StandInIfWithheld(object? value, int index) =>
        value is WithheldArgument withheld ? StandInFor(parameters[index].Type, withheld.Reason) : value;

    private bool IsStillStandIn(int index) => Recorded[index] is WithheldArgument && Equals(Values[index], received[index]);

    private JsonArray? WriteIfChanged(object? value, int index)
    {
        var isSameObject = value == received[index];
        var isSameValue = value is ValueType or string ? value.Equals(received[index]) : isSameObject;
        if (isSameValue && Snapshot(value, index) == snapshots[index])
        {
            return null;
        }

        var replacement = new JsonArray(link.Write(value, parameters[index].Type, Subject(index)));
        if (isSameObject)
        {
            snapshots[index] = Changed;
        }

        return replacement;
    }

    /// <summary>Null for a value that cannot be changed in place.</summary>
    private string? Snapshot(object? value, int index) =>
        value is null or ValueType or string || Recorded[index] is WithheldArgument ? null : link.Codec.Snapshot(value);

    private void Explain(Exception exception)
    {
        if (exception is NullReferenceException or ArgumentNullException && nullStandIns is [var reason, ..])
        {
            link.Fail(new BoundaryException(reason, exception));
        }
    }
}
