using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.JSInterop;
using SafeTest.AspNetCore.Framework;
using SafeTest.AspNetCore.Requests;
using SafeTest.Blazor;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Circuits;

/// <summary>Gives a new circuit to the test whose browser opened it, and tells that test of its crashes.</summary>
internal sealed class TestCircuitHandler(IServiceProvider services) : CircuitHandler, IDisposable
{
    private TestScope? owner;
    private volatile bool hasLostBrowser;
    private volatile bool hasLostServices;

    public override int Order => int.MinValue;

    public override Task OnCircuitOpenedAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        owner = TestScope.Current?.Pinned;
        if (owner is { } test)
        {
            test.Acting.Feature<SeenRequests>().HasCircuit = true;
            try
            {
                test.Own(SynchronizationContext.Current!);
                BlazorInternals.OnUnhandledException(circuit, (_, error) => Report((Exception)error.ExceptionObject));
                BlazorInternals.WrapDispatcher(circuit, dispatcher => new TestDispatcher(dispatcher, test));
                var terminate = BlazorInternals.Terminator(circuit, services);
                var culture = new PageCulture();
                test.Feature<TestCircuits>().Add(() => culture.RunAsync(terminate));
            }
            catch (NotSupportedException exception)
            {
                Report(exception);
                throw;
            }
        }

        return Task.CompletedTask;
    }

    public override Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        hasLostBrowser = false;
        return Task.CompletedTask;
    }

    public override Task OnConnectionDownAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        hasLostBrowser = true;
        owner?.Feature<TestCircuits>().NoteDisconnected();
        return Task.CompletedTask;
    }

    /// <summary>Blazor disposes a circuit's services after the last of its components.</summary>
    public void Dispose() => hasLostServices = true;

    private void Report(Exception exception)
    {
        var place = hasLostBrowser && FollowsFromLeaving(exception) ? Crash.LeftCircuit : "a circuit";
        owner?.ReportCrash(new Crash(place, exception));
    }

    /// <summary>Whether an exception says only that the browser, or the circuit itself, is gone. No user would ever see it.</summary>
    private bool FollowsFromLeaving(Exception? exception) => exception switch
    {
        null => false,
        JSDisconnectedException or OperationCanceledException => true,
        ObjectDisposedException => hasLostServices,
        AggregateException { InnerExceptions.Count: > 1 } several => several.InnerExceptions.All(FollowsFromLeaving),
        _ => FollowsFromLeaving(exception.InnerException),
    };
}
