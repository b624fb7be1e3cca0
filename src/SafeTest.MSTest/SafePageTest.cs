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
    /// <summary>MSTest's context of this test.</summary>
    public virtual TestContext TestContext { get; set; } = null!;

    /// <summary>MSTest calls this before the initializers of derived classes.</summary>
    [TestInitialize]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [StackTraceHidden]
    public Task StartSafeTestAsync() => StartTestAsync();

    /// <summary>MSTest calls this after the clean-up of derived classes.</summary>
    [TestCleanup]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [StackTraceHidden]
    public Task EndSafeTestAsync() => EndTestAsync(Ending(skippedCleanup: false));

    /// <summary>MSTest calls this even where a derived class's clean-up has thrown, after which it skips the one above.</summary>
    async ValueTask IAsyncDisposable.DisposeAsync()
    {
        await EndTestAsync(Ending(skippedCleanup: true)).ConfigureAwait(false);
        GC.SuppressFinalize(this);
    }

    /// <summary>In a clean-up: whether the test has passed.</summary>
    protected bool TestOK() => TestContext.CurrentTestOutcome is UnitTestOutcome.Passed or UnitTestOutcome.NotRunnable;

    /// <inheritdoc/>
    protected sealed override TestDescription DescribeTest() =>
        new(GetType(), TestContext.TestName, TestContext.TestData, TestContext.TestDisplayName ?? TestContext.TestName);

    /// <summary>Reads a <c>TestRunParameters</c> entry of the .runsettings file.</summary>
    protected sealed override string? ReadRunnerSetting(string name) =>
        TestContext?.Properties.FirstOrDefault(property => property.Key.Trim().Equals(name, StringComparison.OrdinalIgnoreCase)).Value as string;

    private TestEnding Ending(bool skippedCleanup) => new()
    {
        HasFailed = skippedCleanup || TestContext.CurrentTestOutcome is not (UnitTestOutcome.Passed or UnitTestOutcome.Inconclusive),
        IsSkipped = TestContext.CurrentTestOutcome == UnitTestOutcome.Inconclusive,
        Error = TestContext.TestException,
        Attempt = TestContext.TestRunCount,
        Write = TestContext.WriteLine,
        Attach = TestContext.AddResultFile,
        Announce = line => TestContext.DisplayMessage(MessageLevel.Informational, line),
        Warn = line => TestContext.DisplayMessage(MessageLevel.Warning, line),
    };
}
