using SafeTest.Runtime;

namespace SafeTest.Lifecycle;

/// <summary>
/// Lets tests run side by side, and a test that owns the app run alone.
/// Tests start in the order in which they came, so none waits for ever.
/// </summary>
internal sealed class AppTurns
{
    private readonly Lock gate = new();

    // The running tests, and then the waiting ones.
    private readonly List<Turn> turns = [];

    /// <summary>The turn lasts until the test ends. The wait is cancelled if the test ends first, as at its time limit.</summary>
    public Task WaitAsync(TestScope test, bool isAlone)
    {
        var turn = new Turn(isAlone);
        Change(() => turns.Add(turn));
        test.OnEnd(() => Change(() =>
        {
            turns.Remove(turn);
            turn.Started.TrySetCanceled();
        }));
        return turn.Started.Task;
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            change();
            var running = turns is [{ IsAlone: true } first, ..] ? [first] : turns.TakeWhile(turn => !turn.IsAlone);
            foreach (var turn in running)
            {
                turn.Started.TrySetResult();
            }
        }
    }

    private sealed class Turn(bool isAlone)
    {
        public bool IsAlone => isAlone;

        public TaskCompletionSource Started { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
