using SafeTest.Core.Points;
using SafeTest.Core.Values;
using SafeTest.Runtime;

namespace SafeTest;

/// <summary>The held calls of an async member. The answer also goes to every later call, until the override changes.</summary>
/// <typeparam name="T">The member's result.</typeparam>
public sealed class PendingCall<T>
{
    private readonly TaskCompletionSource<T> answer = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly HeldCalls held;
    private readonly string point;

    internal PendingCall(TestScope test, string point)
    {
        this.point = point;
        held = test.Feature<HeldCalls>();
        held.OnRelease(() => answer.TrySetCanceled());
    }

    /// <summary>Completes the calls with a value.</summary>
    public void Resolve(T value) => EnsureFirst(answer.TrySetResult(value));

    /// <summary>Fails the calls with an exception.</summary>
    public void Reject(Exception exception) => EnsureFirst(answer.TrySetException(exception));

    internal Task<T> Hold(Invocation call)
    {
        var task = call.Arguments.OfType<CancellationToken>().Aggregate(answer.Task, (waiting, token) => waiting.WaitAsync(token));
        held.Add(point + ValueText.OfCall(call.Arguments), task);
        return task;
    }

    private void EnsureFirst(bool isFirst)
    {
        if (!isFirst)
        {
            throw new SafeTestException(answer.Task.IsCanceled
                ? $"The test that held {point} has ended, and its calls with it."
                : $"This Pending() of {point} has been answered already. To hold later calls, call Pending() again.");
        }
    }
}

/// <summary>The held calls of an async member that has no result.</summary>
public sealed class PendingCall
{
    private readonly PendingCall<object?> inner;

    internal PendingCall(PendingCall<object?> inner) => this.inner = inner;

    /// <summary>Completes the calls.</summary>
    public void Resolve() => inner.Resolve(null);

    /// <summary>Fails the calls with an exception.</summary>
    public void Reject(Exception exception) => inner.Reject(exception);
}
