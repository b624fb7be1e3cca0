using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Core.Points;
using SafeTest.Core.Values;
using SafeTest.Protocol.Values;

namespace SafeTest.Protocol;

/// <summary>The test's copies of a call's arguments, with a stand-in for each that could not cross.</summary>
[StackTraceHidden]
internal sealed class ReceivedArguments
{
    private const string Changed = "handed on with changes";

    private readonly Peer link;
    private readonly string member;
    private readonly ParameterInfo[] parameters;
    private readonly object?[] received;
    private readonly string?[] snapshots;
    private readonly List<string> nullStandIns = [];

    public ReceivedArguments(Peer link, string member, ParameterInfo[] parameters, JsonArray offers)
    {
        (this.link, this.member, this.parameters) = (link, member, parameters);
        Recorded = [.. offers.Select((offer, index) => AppValues.WhyWithheld(offer, Subject(index)) is { } reason
            ? new WithheldArgument($"{reason} A test can pass it on to 'original', and do nothing else with it. To look at it, override a member that takes plain data, or use {link.NoBoundary}.")
            : link.Read(offer, Subject(index)))];
        received = [.. Recorded.Select((value, index) => value is WithheldArgument withheld ? StandInFor(TypeOf(index), withheld.Reason) : value)];
        snapshots = [.. received.Select(Snapshot)];
        Values = [.. received];
    }

    /// <summary>What a spy keeps.</summary>
    public object?[] Recorded { get; }

    /// <summary>What a lambda gets.</summary>
    public object?[] Values { get; }

    public object? StandInFor(Type type, string reason)
    {
        var standIn = StandIns.For(type, () => link.Failing<object>(() => throw new BoundaryException(reason)));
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
    public JsonArray ForOriginal(object?[] given) => given.Select((value, index) =>
    {
        var isSame = (value is ValueType or string ? value.Equals(received[index]) : value == received[index]) && Snapshot(value, index) == snapshots[index];
        if (isSame)
        {
            return null;
        }

        var other = new JsonArray(link.Write(value, TypeOf(index), Subject(index)));
        if (value == received[index])
        {
            snapshots[index] = Changed;
        }

        return other;
    }).ToJson();

    public void CopyBack(JsonArray offers, object?[] given)
    {
        foreach (var index in Enumerable.Range(0, given.Length).Where(IsWritable))
        {
            given[index] = AppValues.WhyWithheld(offers[index], Subject(index)) is { } reason
                ? link.Failing<object>(() => throw new BoundaryException($"{reason} Use Spy() for this member, or {link.NoBoundary}."))
                : link.Read(offers[index], Subject(index));
        }
    }

    /// <summary>The <c>ref</c> and <c>out</c> values. A change to any other argument would be lost, so it fails the test.</summary>
    public IEnumerable<(int Position, JsonNode? Value)> Written()
    {
        foreach (var index in Enumerable.Range(0, Values.Length))
        {
            if (IsWritable(index) && !(Recorded[index] is WithheldArgument && Equals(Values[index], received[index])))
            {
                yield return (index, link.Write(Values[index], TypeOf(index), Subject(index)));
            }
            else if (snapshots[index] != Changed && Snapshot(received[index], index) != snapshots[index])
            {
                link.Fail(new BoundaryException($"The lambda changed its copy of parameter '{parameters[index].Name}' of {member}, and {link.Place} cannot see that. Return the value, pass it to 'original', or use {link.NoBoundary}."));
            }
        }
    }

    private string Subject(int index) => $"Parameter '{parameters[index].Name}' of {member}";

    private Type TypeOf(int index) => parameters[index].ParameterType is { IsByRef: true } reference ? reference.GetElementType()! : parameters[index].ParameterType;

    private bool IsWritable(int index) => parameters[index] is { ParameterType.IsByRef: true, IsIn: false };

    /// <summary>Tells whether an object has been changed in place. Live values are left out, since writing one links it.</summary>
    private string? Snapshot(object? value, int index)
    {
        if (value is null or ValueType or string || Recorded[index] is WithheldArgument)
        {
            return null;
        }

        try
        {
            var writer = new ValueWriter(link, "") { Special = part => LiveValues.IsLive(part) ? [] : null };
            return Wire.Write(writer.WriteRoot(value, typeof(object))!);
        }
        catch (BoundaryException)
        {
            return "cannot cross";
        }
    }

    private void Explain(Exception exception)
    {
        if (exception is NullReferenceException or ArgumentNullException && nullStandIns is [var reason, ..])
        {
            link.Fail(new BoundaryException(reason, exception));
        }
    }
}
