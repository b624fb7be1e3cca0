using Microsoft.Playwright;

namespace SafeTest;

/// <summary>How a test went.</summary>
public enum SafeTestOutcome
{
    /// <summary>It has passed so far. A hook can still fail it.</summary>
    Passed,

    /// <summary>It failed or timed out, or the app crashed.</summary>
    Failed,

    /// <summary>It started, and gave up without a verdict.</summary>
    Skipped,
}

/// <summary>What <c>AfterTest</c> gets.</summary>
public sealed class SafeTestResult
{
    private readonly Action<string> write;

    internal SafeTestResult(SafeTestInfo test, SafeTestRun run, Action<string> write)
    {
        Test = test;
        Run = run;
        this.write = write;
    }

    /// <summary>The test that has ended.</summary>
    public SafeTestInfo Test { get; }

    /// <summary>Gives the app and the browser.</summary>
    public SafeTestRun Run { get; }

    /// <summary>How the test went.</summary>
    public SafeTestOutcome Outcome { get; internal init; }

    /// <summary>What the test or the app threw, if the runner tells.</summary>
    public Exception? Error { get; internal init; }

    /// <summary>The test's page. Null if it opened none, or if that is closed, as it is after a crash.</summary>
    public IPage? Page { get; internal init; }

    /// <summary>Writes a line to the test's output.</summary>
    public void WriteLine(string line) => write(line);
}
