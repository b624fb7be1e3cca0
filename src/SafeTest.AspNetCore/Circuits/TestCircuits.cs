using System.Collections.Concurrent;

namespace SafeTest.AspNetCore.Circuits;

/// <summary>The circuits of one test. They end with it, so that their timers do not go on to call real members.</summary>
internal sealed class TestCircuits
{
    private readonly ConcurrentQueue<Func<Task>> terminators = new();

    public void Add(Func<Task> terminate) => terminators.Enqueue(terminate);

    public Task EndAsync() => Task.WhenAll(terminators.Select(terminate => Task.Run(terminate)));
}
