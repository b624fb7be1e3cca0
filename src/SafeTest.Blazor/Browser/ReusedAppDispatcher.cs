using Microsoft.AspNetCore.Components;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Browser;

/// <summary>
/// Ties work in a reused WebAssembly page to the test that has the page when the work starts. A browser event does not pass
/// through <c>InvokeAsync</c>, but the renderer calls <c>CheckAccess</c> first, and the test flows on from that call.
/// </summary>
internal sealed class ReusedAppDispatcher(Dispatcher inner) : Dispatcher
{
    public override bool CheckAccess() => Pinned().CheckAccess();

    public override Task InvokeAsync(Action workItem) => Pinned().InvokeAsync(workItem);

    public override Task InvokeAsync(Func<Task> workItem) => Pinned().InvokeAsync(workItem);

    public override Task<TResult> InvokeAsync<TResult>(Func<TResult> workItem) => Pinned().InvokeAsync(workItem);

    public override Task<TResult> InvokeAsync<TResult>(Func<Task<TResult>> workItem) => Pinned().InvokeAsync(workItem);

    private Dispatcher Pinned()
    {
        TestScope.PinFlow();
        return inner;
    }
}
