using System.Runtime.CompilerServices;

namespace Benchmarks;

/// <summary>Reports the managed heap after the first rows of a test and after all, both times with no test running.</summary>
public sealed class WeighedTestAttribute([CallerFilePath] string callerFilePath = "", [CallerLineNumber] int callerLineNumber = -1)
    : TestMethodAttribute(callerFilePath, callerLineNumber)
{
    private static readonly TaskCompletionSource FirstWeighing = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private static int started;
    private static int ended;
    private static int passed;

    public override async Task<TestResult[]> ExecuteAsync(ITestMethod testMethod)
    {
        if (Interlocked.Increment(ref started) > Orders.Number("FIRST"))
        {
            await FirstWeighing.Task;
        }

        var results = await base.ExecuteAsync(testMethod);
        Interlocked.Add(ref passed, results.Count(result => result.Outcome == UnitTestOutcome.Passed));
        var done = Interlocked.Increment(ref ended);
        if (done == Orders.Number("FIRST") || done == Orders.Number("TESTS"))
        {
            // The runner answers this one when the work in the background is over.
            await Orders.ReportAsync(passed);
            GC.Collect();
            GC.WaitForPendingFinalizers();

            // Gives free memory back, so that the working set does not depend on when the last collection was.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            await Orders.ReportAsync(GC.GetTotalMemory(forceFullCollection: false));
            FirstWeighing.TrySetResult();
        }

        return results;
    }
}
