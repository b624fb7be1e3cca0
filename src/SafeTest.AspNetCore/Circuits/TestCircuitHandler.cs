using Microsoft.AspNetCore.Components.Server.Circuits;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Circuits;

/// <summary>Gives a new circuit to the test whose browser opened it.</summary>
internal sealed class TestCircuitHandler(IServiceProvider services) : CircuitHandler
{
    private TestScope? owner;

    public override int Order => int.MinValue;

    public override Task OnCircuitOpenedAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        if ((owner = TestScope.Current?.Pinned) is { } test)
        {
            try
            {
                test.Own(SynchronizationContext.Current!);
                BlazorInternals.OnUnhandledException(circuit, (_, error) => test.ReportCrash(new Crash("a circuit", (Exception)error.ExceptionObject)));
                BlazorInternals.WrapDispatcher(circuit, dispatcher => new TestDispatcher(dispatcher, test));
                test.Feature<TestCircuits>().Add(BlazorInternals.Terminator(circuit, services));
            }
            catch (NotSupportedException exception)
            {
                test.ReportCrash(new Crash("a circuit", exception));
                throw;
            }
        }

        return Task.CompletedTask;
    }

    public override Task OnConnectionDownAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        owner?.Feature<TestCircuits>().NoteDisconnected();
        return Task.CompletedTask;
    }
}
