using System.Diagnostics;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using SafeTest.Sessions;

namespace SafeTest;

/// <summary>The test that NUnit is running for the caller, in SafeTest's terms.</summary>
internal sealed class RunningTest
{
    private readonly TestExecutionContext context = TestExecutionContext.CurrentContext;
    private readonly int limit;
    private bool isWatched;

    static RunningTest() => FirstRead.DoDummyRead();

    public RunningTest()
    {
        if (context.CurrentTest is TestSuite suite && TestDescription.OfDeepLink is null)
        {
            throw new InvalidOperationException(
                $"An instance of SafePageTest is one test, and NUnit would share one among the tests of {suite.Name}. "
                + "Remove [FixtureLifeCycle(LifeCycle.SingleInstance)] or [SetUpFixture] from the class, "
                + "and keep what its tests share in static fields.");
        }

        limit = AbandonsAfter(context);
        TimedOut = limit > 0 ? new CancellationTokenSource(limit).Token : CancellationToken.None;
    }

    public CancellationToken TimedOut { get; }

    public bool HasPassed => context.CurrentResult.ResultState.Status is TestStatus.Passed or TestStatus.Warning;

    /// <summary>The arguments of a test's fixture, then its own. The token of <c>[CancelAfter]</c> is no part of a row.</summary>
    public static object?[] RowOf(ITest test) =>
        [.. FixtureOf(test)?.Arguments ?? [], .. test.Arguments.Where(argument => argument is not CancellationToken)];

    public static TestDescription Describe(ITest test, Type testClass)
    {
        var name = FixtureOf(test) is { Arguments.Length: > 0 } fixture ? $"{test.Name} in {fixture.Name}" : test.Name;
        var row = RowOf(test);
        return new(testClass, test.MethodName!, row is [] ? null : row, name) { TestMethod = test.Method?.MethodInfo };
    }

    public TestDescription Describe(Type testClass) => Describe(context.CurrentTest, testClass);

    public void Watch(SafePageTest instance) => isWatched = ResultListener.Join(instance, context);

    public TestEnding Ending()
    {
        var result = context.CurrentResult;
        var status = result.ResultState.Status;
        var message = result.Message;
        var stack = result.StackTrace;
        if (TimedOut.IsCancellationRequested)
        {
            status = TestStatus.Failed;
            message = $"The test timed out after {limit} ms.";
            stack = null;
        }

        var hasError = status is not (TestStatus.Passed or TestStatus.Warning) && !string.IsNullOrWhiteSpace(message);
        return new()
        {
            HasFailed = status == TestStatus.Failed,
            IsSkipped = status is TestStatus.Skipped or TestStatus.Inconclusive,
            Error = hasError ? TestEnding.ErrorFrom(message!, stack) : null,
            Attempt = context.CurrentRepeatCount + 1,
            IsReworded = isWatched,
            Write = result.OutWriter.WriteLine,
            Attach = file => TestContext.AddTestAttachment(file),
            Announce = TestContext.Progress.WriteLine,
            Warn = TestContext.Error.WriteLine,
        };
    }

    /// <returns>The milliseconds after which NUnit stops waiting for the test, or 0 if it never does.</returns>
    private static int AbandonsAfter(TestExecutionContext context)
    {
        // [CancelAfter] waits for the test and its tear-down, and [Timeout] waits for neither.
        var properties = context.CurrentTest.Properties;
        var waits = properties.Get(PropertyNames.UseCancellation) as bool? ?? context.UseCancellation;
        if (waits || Debugger.IsAttached)
        {
            return 0;
        }

        return properties.Get(PropertyNames.Timeout) as int? ?? context.TestCaseTimeout;
    }

    private static TestFixture? FixtureOf(ITest? test) => test switch
    {
        null => null,
        TestFixture fixture => fixture,
        _ => FixtureOf(test.Parent),
    };
}
