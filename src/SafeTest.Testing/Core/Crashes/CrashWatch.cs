using System.Collections.Concurrent;
using System.Diagnostics;
using SafeTest.Runtime;

namespace SafeTest.Core.Crashes;

internal interface IExpectedCrash
{
    bool Accept(Exception exception);

    Task WaitAsync();
}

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

    /// <summary>Waits for some work. A crash cuts the wait short, and is thrown in place of whatever it made go wrong.</summary>
    public async Task<T> UnlessCrashedAsync<T>(Task<T> work)
    {
        await Task.WhenAny(work, Crashed).ConfigureAwait(false);
        ThrowIfCrashed(isSecondFailure: false);
        return await work.ConfigureAwait(false);
    }

    /// <summary>The last word on a test's crashes.</summary>
    /// <param name="hasFailed">Whether the test has failed already, so that nothing is to be said twice or waited for.</param>
    public async Task VerifyAsync(bool hasFailed)
    {
        if (!(hasFailed && wasThrown))
        {
            ThrowIfCrashed(hasFailed);
        }

        foreach (var crash in expected.Where(_ => !hasFailed))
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
