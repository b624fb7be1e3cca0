using System.ComponentModel;
using System.Diagnostics;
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

    /// <summary>If a derived class's clean-up throws, MSTest skips <see cref="EndSafeTestAsync"/>, and still calls this.</summary>
    async ValueTask IAsyncDisposable.DisposeAsync()
    {
        await LeaveRunAsync(Ending).ConfigureAwait(false);
        GC.SuppressFinalize(this);

        // MSTest also runs the user's clean-up for a skipped test, whose initializers have not run. If that clean-up has thrown,
        // the exception thrown here takes the place of its error, so the test still counts as skipped.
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
        if (TestDescription.OfDeepLink is { } deepLinked)
        {
            return deepLinked;
        }

        // MSTest sets the context only once the constructor has returned.
        if (TestContext is null && watched is not null)
        {
            return watched;
        }

        var name = TestContext!.TestName;
        return new(GetType(), name, TestContext.TestData, TestContext.TestDisplayName ?? name) { TestMethod = watched?.TestMethod };
    }

    /// <summary>Reads a <c>TestRunParameters</c> entry of the .runsettings file.</summary>
    protected sealed override string? ReadRunnerSetting(string name)
    {
        var entry = TestContext?.Properties.FirstOrDefault(each => each.Key.Trim().Equals(name, StringComparison.OrdinalIgnoreCase));
        return entry?.Value as string;
    }

    private TestEnding Ending() => new()
    {
        HasFailed = !hasCleanedUp || TestContext.CurrentTestOutcome is not (UnitTestOutcome.Passed or UnitTestOutcome.Inconclusive),
        IsSkipped = TestContext.CurrentTestOutcome == UnitTestOutcome.Inconclusive,
        Error = TestContext.TestException,
        Attempt = TestContext.TestRunCount,
        IsReworded = watched is not null,
        Write = TestContext.WriteLine,
        Attach = TestContext.AddResultFile,
        Announce = line => TestContext.DisplayMessage(MessageLevel.Informational, line),
        Warn = line => TestContext.DisplayMessage(MessageLevel.Warning, line),
    };
}
