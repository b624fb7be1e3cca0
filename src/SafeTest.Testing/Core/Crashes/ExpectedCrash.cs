using SafeTest.Core.Crashes;
using SafeTest.Core.Waits;

namespace SafeTest;

/// <summary>A crash that a test has declared. The test fails if it does not happen.</summary>
/// <typeparam name="TException">The type of the exception, or one of its base types.</typeparam>
public sealed class ExpectedCrash<TException> : IExpectedCrash
    where TException : Exception
{
    private readonly TaskCompletionSource<TException> seen = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CrashWatch crashes;

    internal ExpectedCrash(CrashWatch crashes) => this.crashes = crashes;

    /// <summary>Waits for the crash, as long as an assertion would, and returns its exception.</summary>
    public async Task<TException> WaitAsync()
    {
        try
        {
            return await crashes.UnlessCrashedAsync(seen.Task.WaitAsync(ExpectTimeout.Current)).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw new SafeTestException(
                $"The test expects a crash with {typeof(TException).Name}, and none happened. "
                + "If the app handles that exception, remove ExpectCrash.");
        }
    }

    bool IExpectedCrash.Accept(Exception exception)
    {
        if (exception is TException expected)
        {
            seen.TrySetResult(expected);
        }

        return exception is TException;
    }

    Task IExpectedCrash.WaitAsync() => WaitAsync();
}
