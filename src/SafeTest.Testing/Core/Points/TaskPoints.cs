using SafeTest.Core.Points;

namespace SafeTest.Points;

/// <summary>The override point of a member that returns a <see cref="Task"/> or <see cref="ValueTask"/>.</summary>
/// <inheritdoc/>
public abstract class TaskPoint<TSelf, TCall, TAssertions>(PointInfo info) : OverridePoint<TSelf, TCall, TAssertions>(info)
    where TSelf : TaskPoint<TSelf, TCall, TAssertions>
    where TCall : RecordedCall, new()
    where TAssertions : CallAssertions<TAssertions, TCall>, new()
{
    /// <summary>Makes the member complete at once, having done nothing.</summary>
    public TSelf Returns() => Arm(_ => AsResult(Task.CompletedTask));

    /// <summary>Holds the member's calls until the test resolves or rejects them, or their cancellation token fires.</summary>
    public PendingCall Pending()
    {
        var pending = new PendingCall<object?>(Test, Info.Name);
        Arm(call => AsResult(pending.Hold(call)));
        return new PendingCall(pending);
    }

    private protected override object? Fail(Exception exception) => AsResult(Task.FromException(exception));

    private protected override object? Watch(object? result, Action<Exception> onFault)
    {
        var task = result is ValueTask value ? value.AsTask() : (Task?)result;
        return task is null ? null : AsResult(LambdaWatch.Observe(task, onFault));
    }

    private object AsResult(Task task) => Info.ReturnsValueTask ? new ValueTask(task) : task;
}

/// <summary>The override point of a member that returns a <see cref="Task{T}"/> or <see cref="ValueTask{T}"/>.</summary>
/// <inheritdoc/>
public abstract class TaskPoint<TSelf, TCall, TAssertions, TValue>(PointInfo info) : OverridePoint<TSelf, TCall, TAssertions>(info)
    where TSelf : TaskPoint<TSelf, TCall, TAssertions, TValue>
    where TCall : RecordedCall, new()
    where TAssertions : CallAssertions<TAssertions, TCall>, new()
{
    /// <summary>Makes the member complete at once with this value.</summary>
    public TSelf Returns(TValue value) => Arm(_ => AsResult(Task.FromResult(value)));

    /// <summary>Holds the member's calls until the test resolves or rejects them, or their cancellation token fires.</summary>
    public PendingCall<TValue> Pending()
    {
        var pending = new PendingCall<TValue>(Test, Info.Name);
        Arm(call => AsResult(pending.Hold(call)));
        return pending;
    }

    private protected override object? Fail(Exception exception) => AsResult(Task.FromException<TValue>(exception));

    private protected override object? Watch(object? result, Action<Exception> onFault)
    {
        var task = result is ValueTask<TValue> value ? value.AsTask() : (Task<TValue>?)result;
        return task is null ? null : AsResult(LambdaWatch.Observe(task, onFault));
    }

    private object AsResult(Task<TValue> task) => Info.ReturnsValueTask ? new ValueTask<TValue>(task) : task;
}
