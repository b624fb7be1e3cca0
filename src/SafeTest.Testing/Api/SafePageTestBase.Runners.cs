using System.Diagnostics;
using SafeTest.Features.Reporting;
using SafeTest.Features.Shards;
using SafeTest.Lifecycle;
using SafeTest.Sessions;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    private readonly Lock endingGate = new();
    private Task? runnerEnding;

    /// <summary>
    /// For a test runner's adapter: why the test is skipped, once <see cref="EnterRunAsync"/> has found it to be another shard's.
    /// </summary>
    protected string? OtherShardReason { get; private set; }

    /// <summary>Whether <see cref="DescribeTest"/> can be asked while the constructor runs.</summary>
    private protected virtual bool IsKnownInConstructor => false;

    private TestDescription? KnownTest => hasStarted || IsKnownInConstructor ? DescribeTest() : null;

    /// <summary>
    /// The session, for members that would start the app or a browser.
    /// Throws for another shard's test, since MSTest runs the user's clean-up even for a test that was skipped.
    /// </summary>
    private TestSession Started => OtherShardReason is null ? Session : throw new SafeTestException(OtherShardReason);

    /// <summary>
    /// For a test runner's adapter: the runner's final result is a failure.
    /// Ends the test if the runner has not, and gives the text of the failure.
    /// </summary>
    /// <param name="ending">Is asked only for a test that has not ended, as when its constructor has thrown.</param>
    /// <param name="seen">All errors that the runner has for the test.</param>
    internal async Task<FailureText> RewordAsync(Func<TestEnding> ending, IReadOnlyList<Exception> seen)
    {
        await LeaveRunAsync(ending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return Session.Conclusion.Reword(seen);
    }

    /// <summary>
    /// For a test runner's adapter: starts the test if it is this shard's. For a deep link, which has no run, it does nothing.
    /// </summary>
    /// <param name="skip">Makes the exception by which the runner skips a test, from the reason.</param>
    [StackTraceHidden]
    protected Task EnterRunAsync(Func<string, Exception> skip)
    {
        ArgumentNullException.ThrowIfNull(skip);
        if (Session.IsDeepLink)
        {
            return Task.CompletedTask;
        }

        OtherShardReason = ShardSettings.Read(settings.Reader).ReasonToSkip(DescribeTest);
        if (OtherShardReason is null)
        {
            return StartTestAsync();
        }

        Session.Skip();
        throw skip(OtherShardReason);
    }

    /// <summary>
    /// For a test runner's adapter: ends a test that <see cref="EnterRunAsync"/> has not skipped.
    /// A second call waits for the first, and does not throw.
    /// </summary>
    [StackTraceHidden]
    protected async Task LeaveRunAsync(Func<TestEnding> ending)
    {
        if (OtherShardReason is not null || Session.IsDeepLink)
        {
            return;
        }

        bool isFirst;
        lock (endingGate)
        {
            isFirst = runnerEnding is null;
            runnerEnding ??= Task.Run([StackTraceHidden] () => EndTestAsync(ending()));
        }

        await runnerEnding.ConfigureAwait(isFirst ? ConfigureAwaitOptions.None : ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>
    /// For a test runner's adapter: ends the test when the runner abandons it.
    /// Some runners do that at a test's time limit, and go on without waiting for the clean-up.
    /// </summary>
    protected void LeaveRunWhenAbandoned(Func<TestEnding> ending, CancellationToken abandoned) =>
        abandoned.Register(() => LeaveRunAsync(ending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult());
}
