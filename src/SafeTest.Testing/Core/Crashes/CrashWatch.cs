using System.Collections.Concurrent;
using System.Diagnostics;
using SafeTest.Runtime;

namespace SafeTest.Core.Crashes;

/// <summary>Holds the first crash that one test did not expect. Later ones mostly follow from it.</summary>
[StackTraceHidden]
internal sealed class CrashWatch
{
    private readonly TaskCompletionSource<Crash> first = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ConcurrentQueue<IExpectedCrash> expected = new();
    private TaskCompletionSource nextExpected = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool wasThrown;

    public Task<Crash> Crashed => first.Task;

    /// <summary>Whether there has been a crash, expected or not.</summary>
    public bool HasSeenAny { get; private set; }

    /// <summary>Completes at the first crash from now on that the test has declared.</summary>
    public Task NextExpectedCrash => nextExpected.Task;

    public ExpectedCrash<T> Expect<T>()
        where T : Exception
    {
        var crash = new ExpectedCrash<T>(this);
        expected.Enqueue(crash);
        return crash;
    }

    public void Report(Crash crash)
    {
        HasSeenAny |= !crash.IsHarmless;

        // Not Any: every declaration that fits should see it.
        var accepting = expected.Where(each => each.Accept(crash.Exception)).ToList();
        if (crash.IsHarmless)
        {
            return;
        }

        if (accepting is [])
        {
            first.TrySetResult(crash);
        }
        else
        {
            Interlocked.Exchange(ref nextExpected, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        }
    }

    /// <summary>Waits for some work. A crash ends the wait, and is thrown in place of any error that it caused in the work.</summary>
    public async Task<T> UnlessCrashedAsync<T>(Task<T> work)
    {
        await Task.WhenAny(work, Crashed).ConfigureAwait(false);
        ThrowIfCrashed(isSecondFailure: false);
        return await work.ConfigureAwait(false);
    }

    /// <summary>Called at a test's end. Throws for a crash that was not expected, or for an expected crash that did not happen.</summary>
    /// <param name="hasFailed">Whether the test has failed already. Then no crash is reported twice, and none is waited for.</param>
    public async Task VerifyAsync(bool hasFailed)
    {
        if (!(hasFailed && wasThrown))
        {
            ThrowIfCrashed(hasFailed);
        }

        if (hasFailed)
        {
            return;
        }

        foreach (var crash in expected)
        {
            await crash.WaitAsync().ConfigureAwait(false);
        }
    }

    private void ThrowIfCrashed(bool isSecondFailure)
    {
        if (Crashed.IsCompleted)
        {
            wasThrown = true;
            throw new AppCrashedException(Crashed.Result, isSecondFailure);
        }
    }
}
