using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using SafeTest.Api;
using SafeTest.Core.Values;
using SafeTest.Features.Reporting;
using SafeTest.Sessions;

namespace SafeTest;

/// <summary>
/// Wraps MSTest's own <see cref="ITestMethod"/>, and watches each run of it.
/// It is a proxy, since a later MSTest may add members to that interface.
/// </summary>
[StackTraceHidden]
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it.")]
internal class WatchedMethod : DispatchProxy
{
    private static readonly AsyncLocal<(WatchedTest Watch, TestDescription Test)?> Starting = new();

    private ITestMethod own = null!;
    private Type testClass = null!;
    private Func<TestDescription, int> countAttempt = null!;

    public static ITestMethod Around(ITestMethod own, Type testClass, Func<TestDescription, int> countAttempt)
    {
        var proxy = Create<ITestMethod, WatchedMethod>();
        var watched = (WatchedMethod)proxy;
        watched.own = own;
        watched.testClass = testClass;
        watched.countAttempt = countAttempt;
        return proxy;
    }

    /// <returns>The test that the instance is made for, or null if its result is not watched.</returns>
    public static TestDescription? Join(SafePageTest instance)
    {
        if (Starting.Value is not var (watch, test) || test.Class != instance.GetType())
        {
            return null;
        }

        Starting.Value = null;
        watch.Add(instance);
        return test;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) => targetMethod!.Name == nameof(ITestMethod.InvokeAsync)
        ? RunAsync((object[]?)args![0])
        : targetMethod.Invoke(own, BindingFlags.DoNotWrapExceptions, null, args, null);

    private static List<Exception> ErrorsOf(TestResult result) => result switch
    {
        { Outcome: UnitTestOutcome.Passed or UnitTestOutcome.Inconclusive } or { TestFailureException: null } => [],
        { TestFailureException: AggregateException several } => [.. several.InnerExceptions.Select(WithoutPreamble)],
        _ => [WithoutPreamble(result.TestFailureException)],
    };

    // MSTest gives "Test method ... threw exception:" a line of its own, in the user's language.
    private static Exception WithoutPreamble(Exception error)
    {
        var lines = error.Message.Split('\n', 2);
        var hasPreamble = error.InnerException is { } thrown
            && lines is [_, var rest]
            && rest.StartsWith(thrown.GetType().ToString(), StringComparison.Ordinal);
        return TestEnding.ErrorFrom(hasPreamble ? lines[1] : error.Message, error.StackTrace);
    }

    // Setting a result's exception adds to the old exception, so replacing it takes a new result.
    private static TestResult Copy(TestResult result, FailureText text) => new()
    {
        TestFailureException = TestEnding.ErrorFrom(text.Message, text.Stack),
        Outcome = result.Outcome,
        DisplayName = result.DisplayName,
        Duration = result.Duration,
        LogOutput = result.LogOutput,
        LogError = result.LogError,
        DebugTrace = result.DebugTrace,
        TestContextMessages = result.TestContextMessages,
        ResultFiles = result.ResultFiles,
    };

    private async Task<TestResult> RunAsync(object[]? arguments)
    {
        var watch = new WatchedTest();
        var test = Describe(arguments ?? own.Arguments);
        Starting.Value = (watch, test);
        var result = await own.InvokeAsync(arguments).ConfigureAwait(false);

        void Write(string line) => result.TestContextMessages += line + Environment.NewLine;
        var text = await watch.FinishAsync(ErrorsOf(result), () => test, Write, countAttempt(test)).ConfigureAwait(false);
        return text is null || text.Says(result.TestFailureException!.Message) ? result : Copy(result, text);
    }

    private TestDescription Describe(object?[]? row)
    {
        var name = row is null ? own.TestMethodName : $"{own.TestMethodName} {ValueText.OfCall(row)}";
        return new(testClass, own.TestMethodName, row, name) { TestMethod = own.MethodInfo };
    }
}
