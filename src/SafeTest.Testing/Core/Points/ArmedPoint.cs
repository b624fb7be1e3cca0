using System.Diagnostics;
using SafeTest.Core.Calls;
using SafeTest.Points;
using SafeTest.Runtime;

namespace SafeTest.Core.Points;

/// <summary>One point in one test: what it does now, and the calls that it has seen.</summary>
internal sealed class ArmedPoint(PointInfo info, Func<PointSignature> describe)
{
    private int earlierCallsOutsideTests;
    private volatile Func<Invocation, object?>? behaviour;
    private volatile Func<Invocation, object?>? unused;
    private int remoteCalls;

    public PointInfo Info { get; } = info;

    public CallLog Log { get; } = new(info.Name);

    /// <summary>Made at the first call from another process, since only such calls need it.</summary>
    public PointSignature Signature => field ??= describe();

    /// <summary>Whether the last override that the test has set never ran.</summary>
    public bool IsUnused => unused is not null;

    /// <summary>Whether anything runs in place of the member.</summary>
    public bool IsReplaced => behaviour is not null;

    /// <summary>Whether the test has looked at the calls.</summary>
    public bool WasAsserted { get; private set; }

    /// <summary>Whether any code had called the member when the override was set.</summary>
    public bool HadRunBefore { get; private set; }

    /// <summary>Whether code that belongs to no test has called the member since the override was set.</summary>
    public bool WasCalledOutsideTests => Guard.CountCallsOutsideTests(Info.Key.Id) > earlierCallsOutsideTests;

    /// <param name="next">What to run in place of the member, or null for the member itself.</param>
    public void Use(Func<Invocation, object?>? next)
    {
        if (next is not null)
        {
            earlierCallsOutsideTests = Guard.CountCallsOutsideTests(Info.Key.Id);
            HadRunBefore = Guard.HasRun(Info.Key.Id);
            unused = next;
        }

        behaviour = next;
    }

    public CallLog LogToAssertOn()
    {
        WasAsserted = true;
        return Log;
    }

    public int CountRemoteCall() => Interlocked.Increment(ref remoteCalls);

    /// <summary>Logs a call, and gives what is to run in place of the member, if anything.</summary>
    public Func<Invocation, object?>? Record(object?[] arguments)
    {
        // Read first: a test that waits for this call may change the override as soon as it is logged.
        var current = behaviour;
        Interlocked.CompareExchange(ref unused, null, current);
        Log.Add([.. arguments]);
        return current;
    }

    [StackTraceHidden]
    public object? Handle(Invocation call) =>
        Record(call.Arguments) is { } replacement ? replacement(call) : call.CallOriginal(call.Arguments);
}
