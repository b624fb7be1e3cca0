using System.Collections.Concurrent;

namespace SafeTest.AspNetCore.Circuits;

/// <summary>The circuits of one test. They end with it, so that their timers do not go on to call real members.</summary>
internal sealed class TestCircuits
{
    // A component may be stuck in the app's own code. Its test is over, so the run goes on without it.
    private static readonly TimeSpan EndLimit = TimeSpan.FromSeconds(5);

    private readonly ConcurrentQueue<Func<Task>> terminators = new();

    public event Action? Disconnected;

    public void NoteDisconnected() => Disconnected?.Invoke();

    public void Add(Func<Task> terminate) => terminators.Enqueue(terminate);

    public async Task EndAsync() =>
        await Task.WhenAll(terminators.Select(terminate => Task.Run(terminate))).WaitAsync(EndLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
