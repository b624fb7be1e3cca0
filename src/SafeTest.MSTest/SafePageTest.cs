using System.ComponentModel;
using System.Diagnostics;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using SafeTest.Sessions;

namespace SafeTest;

/// <summary>The base class of MSTest tests that open the real app, or mount a component in it, with overrides of their own.</summary>
[TestClass]
[MSTestFramework]
public abstract class SafePageTest : SafePageTestBase, IAsyncDisposable
{
    private readonly TestDescription? watched;
    private bool hasCleanedUp;

    /// <summary>Starts the test.</summary>
    protected SafePageTest() => watched = WatchedMethod.Join(this);

    /// <summary>MSTest's context of this test.</summary>
    public virtual TestContext TestContext { get; set; } = null!;

    private protected override bool IsKnownInConstructor => watched is not null;

    /// <summary>MSTest calls this before the initializers of derived classes.</summary>
    [TestInitialize]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [StackTraceHidden]
    public Task StartSafeTestAsync()
    {
        TestContext ??= RedeclaredContext.Of(this)!;
        return EnterRunAsync(reason => new AssertInconclusiveException(reason));
    }

    /// <summary>MSTest calls this after the clean-up of derived classes.</summary>
    [TestCleanup]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [StackTraceHidden]
    public Task EndSafeTestAsync()
    {
        hasCleanedUp = true;
        return LeaveRunAsync(Ending);
    }

    /// <summary>MSTest calls this even where a derived class's clean-up has thrown, after which it skips the one above.</summary>
    async ValueTask IAsyncDisposable.DisposeAsync()
    {
        await LeaveRunAsync(Ending).ConfigureAwait(false);
        GC.SuppressFinalize(this);

        // MSTest cleans up after a skipped test too, with no initializer run. What this throws takes the place of what that has thrown.
        if (!hasCleanedUp && OtherShardReason is { } reason)
        {
            throw new AssertInconclusiveException(reason);
        }
    }

    /// <summary>In a clean-up: whether the test has passed.</summary>
    protected bool TestOK() => TestContext.CurrentTestOutcome is UnitTestOutcome.Passed or UnitTestOutcome.NotRunnable;

    /// <inheritdoc/>
    protected sealed override TestDescription DescribeTest()
    {
        // MSTest sets the context once the constructor has returned.
        var known = TestDescription.OfDeepLink ?? (TestContext is null ? watched : null);
        return known ?? new(GetType(), TestContext!.TestName, TestContext.TestData, TestContext.TestDisplayName ?? TestContext.TestName) { TestMethod = watched?.TestMethod };
    }

    /// <summary>Reads a <c>TestRunParameters</c> entry of the .runsettings file.</summary>
    protected sealed override string? ReadRunnerSetting(string name) =>
        TestContext?.Properties.FirstOrDefault(property => property.Key.Trim().Equals(name, StringComparison.OrdinalIgnoreCase)).Value as string;

    private TestEnding Ending() => new()
    {
        HasFailed = !hasCleanedUp || TestContext.CurrentTestOutcome is not (UnitTestOutcome.Passed or UnitTestOutcome.Inconclusive),
        IsSkipped = TestContext.CurrentTestOutcome == UnitTestOutcome.Inconclusive,
        Error = TestContext.TestException,
        Attempt = TestContext.TestRunCount,
        IsRetold = watched is not null,
        Write = TestContext.WriteLine,
        Attach = TestContext.AddResultFile,
        Announce = line => TestContext.DisplayMessage(MessageLevel.Informational, line),
        Warn = line => TestContext.DisplayMessage(MessageLevel.Warning, line),
    };
}
