using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using NUnit.Framework;
using SafeTest.Sessions;

namespace SafeTest;

/// <summary>
/// The base class of NUnit tests that open the real app, or mount a component in it, with overrides of their own.
/// Each test gets its own instance.
/// </summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[NUnitFramework]
[SuppressMessage("Naming", "CA1708", Justification = "Playwright spells TestOK in two ways.")]
public abstract class SafePageTest : SafePageTestBase
{
    private readonly RunningTest test = new();

    /// <summary>Starts the test.</summary>
    protected SafePageTest() => test.Watch(this);

    private protected override bool IsKnownInConstructor => true;

    /// <summary>NUnit calls this before the set-up of derived classes.</summary>
    [SetUp]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [StackTraceHidden]
    public Task StartSafeTestAsync()
    {
        LeaveRunWhenAbandoned(test.Ending, test.TimedOut);
        return EnterRunAsync(reason => new IgnoreException(reason));
    }

    /// <summary>NUnit calls this after the tear-down of derived classes, even where that has thrown.</summary>
    [TearDown]
    [EditorBrowsable(EditorBrowsableState.Never)]
    [StackTraceHidden]
    public Task EndSafeTestAsync() => LeaveRunAsync(test.Ending);

    /// <summary>In a tear-down: whether the test has passed.</summary>
    protected bool TestOK() => test.HasPassed;

    /// <summary><see cref="TestOK"/>, as Playwright's class for this framework spells it.</summary>
    protected bool TestOk() => TestOK();

    /// <inheritdoc/>
    protected sealed override TestDescription DescribeTest() => TestDescription.OfDeepLink ?? test.Describe(GetType());

    /// <summary>Reads a <c>TestRunParameters</c> entry of the .runsettings file.</summary>
    protected sealed override string? ReadRunnerSetting(string name)
    {
        var key = TestContext.Parameters.Names.FirstOrDefault(each => each.Trim().Equals(name, StringComparison.OrdinalIgnoreCase));
        return key is null ? null : TestContext.Parameters[key];
    }
}
