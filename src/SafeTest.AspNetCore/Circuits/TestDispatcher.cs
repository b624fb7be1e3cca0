using Microsoft.AspNetCore.Components;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Circuits;

/// <summary>
/// Makes work that enters a circuit part of the circuit's test. The synchronization context says so already,
/// but that would be lost at the first <c>Task.Run</c> or <c>ConfigureAwait(false)</c>.
/// </summary>
internal sealed class TestDispatcher(Dispatcher inner, TestScope test) : Dispatcher
{
    public override bool CheckAccess() => inner.CheckAccess();

    public override Task InvokeAsync(Action workItem) => AsTest(() => inner.InvokeAsync(workItem));

    public override Task InvokeAsync(Func<Task> workItem) => AsTest(() => inner.InvokeAsync(workItem));

    public override Task<TResult> InvokeAsync<TResult>(Func<TResult> workItem) => AsTest(() => inner.InvokeAsync(workItem));

    public override Task<TResult> InvokeAsync<TResult>(Func<Task<TResult>> workItem) => AsTest(() => inner.InvokeAsync(workItem));

    private T AsTest<T>(Func<T> dispatch)
    {
        using var entered = TestScope.Enter(test.Pinned);
        return dispatch();
    }
}
