using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Benchmarks;

/// <summary>
/// Runs a test's rows in blocks, each when the runner says so. The clock runs from the start of a block's second test to the
/// start of the next block, so it covers set-up, clean-up and MSTest itself. The first test uses up what was prepared
/// during the pause, and leaves the timed ones as much work in the background as the last one leaves undone.
/// </summary>
public sealed class TimedTestAttribute([CallerFilePath] string callerFilePath = "", [CallerLineNumber] int callerLineNumber = -1)
    : TestMethodAttribute(callerFilePath, callerLineNumber)
{
    private static readonly Stopwatch Clock = new();
    private static int started;

    public override async Task<TestResult[]> ExecuteAsync(ITestMethod testMethod)
    {
        var timed = Orders.Number("BLOCK");
        switch (started++ % (timed + 1))
        {
            case 0:
                await Orders.ReportAsync(Clock.Elapsed.TotalMilliseconds / timed);
                break;
            case 1:
                Clock.Restart();
                break;
        }

        return await base.ExecuteAsync(testMethod);
    }
}
