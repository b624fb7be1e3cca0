using System.Diagnostics;
using System.Reflection;
using SafeTest.Calls;
using SafeTest.Runtime;

namespace SafeTest.Points;

/// <summary>One point in one test: what it does now, and the calls that it has seen.</summary>
internal sealed class ArmedPoint(PointInfo info, Type pointClass)
{
    private readonly int earlierCallsOutsideTests = Guard.CountCallsOutsideTests(info.Key.Id);
    private volatile Func<Invocation, object?>? behaviour;
    private volatile bool wasOverridden;
    private volatile bool overrideRan;
    private int remoteCalls;

    public PointInfo Info { get; } = info;

    public CallLog Log { get; } = new(info.Name);

    /// <summary>The member's parameters and result, as the generated <c>Original</c> delegate has them.</summary>
    public MethodInfo Signature => field ??= (pointClass.GetNestedType("Original") is { IsGenericTypeDefinition: true } open
        ? open.MakeGenericType(pointClass.GenericTypeArguments)
        : pointClass.GetNestedType("Original")!).GetMethod("Invoke")!;

    /// <summary>What the test's output should say, if an override was set and never ran.</summary>
    public string? UnusedNote => !wasOverridden || overrideRan ? null : $"{Info.Name} was set and never called." + (
        Guard.CountCallsOutsideTests(Info.Key.Id) > earlierCallsOutsideTests
            ? " The member was called by code that belongs to no test, such as a hosted service or the app's start-up, which overrides do not reach."
            : "");

    /// <param name="next">What to run in place of the member, or null for the member itself.</param>
    public void Use(Func<Invocation, object?>? next)
    {
        wasOverridden |= next is not null;
        behaviour = next;
    }

    public int CountRemoteCall() => Interlocked.Increment(ref remoteCalls);

    /// <summary>Logs a call, and gives what is to run in place of the member, if anything.</summary>
    public Func<Invocation, object?>? Record(object?[] arguments)
    {
        // Read first: a test that waits for this call may change the override as soon as it is logged.
        var current = behaviour;
        overrideRan |= current is not null;
        Log.Add([.. arguments]);
        return current;
    }

    [StackTraceHidden]
    public object? Handle(Invocation call) => Record(call.Arguments) is { } replacement ? replacement(call) : call.CallOriginal(call.Arguments);
}
