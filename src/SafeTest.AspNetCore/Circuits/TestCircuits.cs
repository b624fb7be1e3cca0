using System.Collections.Concurrent;

namespace SafeTest.AspNetCore.Circuits;

/// <summary>The circuits of one test. They end with it, so that their timers do not go on to call real members.</summary>
internal sealed class TestCircuits
{
    private static readonly TimeSpan EndLimit = TimeSpan.FromSeconds(5);

    private readonly ConcurrentQueue<Func<Task>> terminators = new();

    public event Action? Disconnected;

    public void NoteDisconnected() => Disconnected?.Invoke();

    public void Add(Func<Task> terminate) => terminators.Enqueue(terminate);

    public async Task EndAsync()
    {
        var ending = Task.WhenAll(terminators.Select(terminate => Task.Run(terminate)));
        try
        {
            await ending.WaitAsync(EndLimit).ConfigureAwait(false);
        }
        catch (TimeoutException) when (!ending.IsFaulted)
        {
            // A component may be stuck in the app's own code. Its test is over, so the run goes on without it.
        }
    }
}
