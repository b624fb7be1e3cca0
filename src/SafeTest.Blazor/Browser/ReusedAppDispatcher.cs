using Microsoft.AspNetCore.Components;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Browser;

/// <summary>
/// Ties work in a reused WebAssembly page to the test that is seated when it starts. A browser event does not pass
/// through <c>InvokeAsync</c> there. The renderer checks its access first, though, and what is set here flows on from that call.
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
