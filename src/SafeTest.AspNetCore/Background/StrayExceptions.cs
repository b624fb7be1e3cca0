using System.Runtime.ExceptionServices;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Background;

/// <summary>
/// An exception on a timer or in <c>async void</c> code would end the process, be it the run or a deployed app.
/// If a test has caused the exception, only that test fails.
/// </summary>
internal static class StrayExceptions
{
    private static int isWatching;

    public static void Watch()
    {
        if (Interlocked.Exchange(ref isWatching, 1) == 1)
        {
            return;
        }

        // By the time that an exception is known to be unhandled, its thread has left the test's context.
        AppDomain.CurrentDomain.FirstChanceException += (_, thrown) => TestScope.Current?.Own(thrown.Exception);
        try
        {
            ExceptionHandling.SetUnhandledExceptionHandler(exception =>
            {
                var test = TestScope.OwnerOf(exception);
                test?.ReportCrash(new Crash("a timer or background thread", exception));
                return test is not null;
            });
        }
        catch (InvalidOperationException)
        {
            // There can be one handler only, and the app has its own.
        }
    }
}
