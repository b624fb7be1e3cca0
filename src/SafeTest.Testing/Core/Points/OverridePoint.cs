using System.ComponentModel;
using SafeTest.Core.Calls;
using SafeTest.Core.Points;
using SafeTest.Runtime;

namespace SafeTest.Points;

/// <summary>An <c>[Overridable]</c> member, as the running test controls it. It is also that member's spy.</summary>
/// <typeparam name="TSelf">The generated class, which adds a typed <c>With</c>.</typeparam>
/// <typeparam name="TCall">One call, with a property for each parameter.</typeparam>
/// <typeparam name="TAssertions">What <c>Expect</c> gives for it.</typeparam>
public abstract class OverridePoint<TSelf, TCall, TAssertions> : ICallSource<TAssertions>
    where TSelf : OverridePoint<TSelf, TCall, TAssertions>
    where TCall : RecordedCall, new()
    where TAssertions : CallAssertions<TAssertions, TCall>, new()
{
    // For callbacks that no test flows into, such as Playwright's route handlers.
    private readonly TestScope? creator = TestScope.Current;

    /// <summary>For generated code.</summary>
    protected OverridePoint(PointInfo info) => Info = info;

    /// <summary>The calls that this test has caused since it first overrode or spied on the member.</summary>
    public IReadOnlyList<TCall> Calls => [.. Log.Calls.Select(AsCall)];

    CallLog ICallSource<TAssertions>.Log => Log;

    private protected PointInfo Info { get; }

    private protected TestScope Test
    {
        get
        {
            if ((TestScope.Current ?? creator) is { HasEnded: false } test)
            {
                return test;
            }

            throw new SafeTestException(
                $"{Info.Name} was used where no test is running, so it would apply to nothing. "
                + "Use it in a test of a SafePageTest class, its constructor or its test initializer. "
                + "For a Playwright callback, put the point in a variable in the test, and use that.");
        }
    }

    private CallLog Log => Armed?.LogToAssertOn() ?? throw new SafeTestException(
        $"{Info.Name} has not been recording calls in this test. Call its Spy(), or override it, before the code that calls it runs.");

    private ArmedPoint? Armed => Test.Feature<TestOverrides>().Find(Info.Key);

    /// <summary>Records calls and runs the real member.</summary>
    public TSelf Spy() => Arm(null);

    /// <summary>Makes the member throw. An async member gives a faulted task.</summary>
    public TSelf Throws(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        return Arm(_ => Fail(exception));
    }

    /// <summary>Goes back to the real member. The recorded calls stay, and recording goes on.</summary>
    public void Reset() => Test.Feature<TestOverrides>().Reset(Test, Info);

    TAssertions ICallSource<TAssertions>.CreateAssertions() => CallAssertions<TAssertions, TCall>.For(Log, AsCall);

    /// <summary>Runs a test's lambda in place of the member.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TSelf Replace(Delegate replacement, Func<Invocation, object?> run)
    {
        ArgumentNullException.ThrowIfNull(replacement);
        return Arm(new LambdaWatch(Test, Info.Name, run, Watch).Run);
    }

    private protected TSelf Arm(Func<Invocation, object?>? behaviour)
    {
        Test.Feature<TestOverrides>().Arm(Test, Info, static () => PointSignature.OfGeneratedClass(typeof(TSelf)), behaviour);
        return (TSelf)this;
    }

    /// <summary>What the member does in order to fail.</summary>
    private protected virtual object? Fail(Exception exception) => throw exception;

    /// <summary>Wraps a lambda's result, so that <paramref name="onFault"/> sees a failure that comes later.</summary>
    private protected virtual object? Watch(object? result, Action<Exception> onFault) => result;

    private static TCall AsCall(object?[] arguments) => new() { Arguments = new RecordedArguments(arguments) };
}
