using System.Collections.Concurrent;

namespace SafeTest.Core.Points;

/// <summary>The calls that one test's <c>Pending()</c> overrides are holding.</summary>
internal sealed class HeldCalls
{
    private readonly ConcurrentQueue<(string Description, Task Answer)> calls = new();
    private readonly ConcurrentQueue<Action> releases = new();

    public event Action? Added;

    public IReadOnlyList<string> Waiting => [.. calls.Where(call => !call.Answer.IsCompleted).Select(call => call.Description)];

    public void Add(string description, Task answer)
    {
        if (!answer.IsCompleted)
        {
            calls.Enqueue((description, answer));
            Added?.Invoke();
        }
    }

    public void OnRelease(Action release) => releases.Enqueue(release);

    /// <summary>Cancels what is still held, so that no request or circuit waits for a test that is over.</summary>
    public void Release()
    {
        var errors = new ErrorList();
        while (releases.TryDequeue(out var release))
        {
            errors.Run(release);
        }

        errors.ThrowIfAny();
    }
}
