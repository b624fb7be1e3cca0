using System.Diagnostics;
using System.Runtime.CompilerServices;
using SafeTest.Core.Calls;
using SafeTest.Core.Values;

namespace SafeTest;

/// <summary>Assertions on the calls of a spy or an override point. Each waits until it holds, or until it never can.</summary>
/// <typeparam name="TSelf">The derived class, which adds a typed <c>ToHaveBeenCalledWithAsync</c>.</typeparam>
/// <typeparam name="TCall">One call.</typeparam>
[StackTraceHidden]
public abstract class CallAssertions<TSelf, TCall>
    where TSelf : CallAssertions<TSelf, TCall>, new()
{
    private CallExpectation expectation = null!;
    private Func<object?[], TCall> asCall = null!;

    /// <summary>The opposite assertions. They hold at once if no such call has been made so far.</summary>
    public TSelf Not => new() { expectation = expectation with { IsNegated = !expectation.IsNegated }, asCall = asCall };

    /// <summary>The same assertions with another time limit than the default.</summary>
    public TSelf Within(TimeSpan timeout)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(timeout, TimeSpan.Zero);
        return new() { expectation = expectation with { Timeout = timeout }, asCall = asCall };
    }

    /// <summary>Waits for at least one call.</summary>
    public Task ToHaveBeenCalledAsync() => expectation.AnyAsync("", _ => true);

    /// <summary>Waits for exactly this many calls.</summary>
    public Task ToHaveBeenCalledTimesAsync(int times)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(times);
        return expectation.CountAsync(times);
    }

    /// <summary>Waits for a call that meets a condition, for when only part of the arguments matters.</summary>
    /// <param name="condition">The condition.</param>
    /// <param name="description">The condition's text, for a failure's message. The compiler fills it in.</param>
    public Task ToHaveBeenCalledMatchingAsync(
        Func<TCall, bool> condition, [CallerArgumentExpression(nameof(condition))] string description = "")
    {
        ArgumentNullException.ThrowIfNull(condition);
        return expectation.AnyAsync($" matching {description}", arguments => condition(asCall(arguments)));
    }

    internal static TSelf For(CallLog log, Func<object?[], TCall> asCall) =>
        new() { expectation = new CallExpectation(log), asCall = asCall };

    /// <summary>Waits for a call that has these values at these positions.</summary>
    protected Task CalledWithAsync((int Position, object? Value)[] expected)
    {
        bool Matches(object?[] arguments) =>
            expected.All(each => ValueEquality.AreSame(each.Value, WithheldArgument.Open(arguments[each.Position])));

        var values = ValueText.OfCall([.. expected.Select(each => each.Value)]);
        return expectation.AnyAsync($" with {values}", Matches);
    }
}
