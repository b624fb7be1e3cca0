namespace SafeTest.Runtime;

/// <summary>
/// Where a component's event handler continues after another test has raised the event. On the raiser's
/// context it would count as the raiser's code, and with no context an <c>async void</c> fault would end the process.
/// </summary>
internal sealed class HandlerContext(TestScope owner) : SynchronizationContext
{
    public override void Post(SendOrPostCallback d, object? state) => ThreadPool.QueueUserWorkItem(_ =>
    {
        SetSynchronizationContext(this);
        try
        {
            d(state);
        }
        catch (Exception exception)
        {
            owner.ReportCrash(new Crash("an event handler", exception));
        }
    });
}
