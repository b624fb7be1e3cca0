using System.Collections.Immutable;

namespace SafeTest.Core.Calls;

/// <summary>The calls that one spy or override point has seen. The app writes to it while the test reads.</summary>
internal sealed class CallLog(string name)
{
    private readonly Lock gate = new();
    private ImmutableList<object?[]> calls = [];
    private TaskCompletionSource nextCall = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public string Name { get; } = name;

    public IReadOnlyList<object?[]> Calls => Read().Calls;

    public void Add(object?[] arguments)
    {
        lock (gate)
        {
            calls = calls.Add(arguments);
            nextCall.SetResult();
            nextCall = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
    }

    /// <summary>The calls so far, and a task that completes at the next call.</summary>
    public (IReadOnlyList<object?[]> Calls, Task Next) Read()
    {
        lock (gate)
        {
            return (calls, nextCall.Task);
        }
    }
}
