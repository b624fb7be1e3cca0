using System.Diagnostics;
using System.Runtime.CompilerServices;
using SafeTest.Runtime;

namespace SafeTest.Core.Points;

/// <summary>Runs a <c>With</c> lambda. An assertion that fails in it fails the test, even if the app catches the exception.</summary>
[StackTraceHidden]
internal sealed class LambdaWatch(
    TestScope test,
    string point,
    Func<Invocation, object?> lambda,
    Func<object?, Action<Exception>, object?> watchResult)
{
    /// <summary>Shows a task's fault to <paramref name="onFault"/> before any code that awaits the task goes on.</summary>
    public static T Observe<T>(T task, Action<Exception> onFault)
        where T : Task
    {
        task.ContinueWith(
            faulted => onFault(faulted.Exception!.InnerException!),
            CancellationToken.None,
            TaskContinuationOptions.OnlyOnFaulted | TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default);
        return task;
    }

    public object? Run(Invocation call)
    {
        try
        {
            // A stack overflow would end the whole run, and name no test.
            if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                throw new SafeTestException(
                    $"The lambda of {point} calls that member without end. "
                    + "To run the real member, call the lambda's first parameter, 'original'.");
            }

            return watchResult(lambda(call), OnFault);
        }
        catch (Exception exception) when (ObserveWithoutCatching(exception))
        {
            throw;
        }
    }

    private bool ObserveWithoutCatching(Exception exception)
    {
        OnFault(exception);
        return false;
    }

    private void OnFault(Exception exception)
    {
        if (FailedAssertions.Include(exception))
        {
            test.ReportCrash(new Crash($"the lambda of {point}", exception));
        }
    }
}
