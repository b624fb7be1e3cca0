using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.Api;
using SafeTest.Sessions;
using Xunit.Sdk;
using Xunit.v3;

namespace SafeTest;

/// <summary>Sees each result on its way from xUnit to the runner.</summary>
internal sealed class ResultSink(IMessageSink own, Assembly tests) : IMessageSink
{
    private static readonly AsyncLocal<ResultSink?> Running = new();

    private readonly ConcurrentDictionary<string, WatchedTest> watched = new();
    private readonly ConcurrentDictionary<string, ITestCaseStarting> cases = new();
    private readonly ConcurrentDictionary<string, string> names = new();

    /// <summary>Makes the sink of the tests that the caller goes on to run.</summary>
    public static ResultSink Begin(IMessageSink own, Assembly tests) => Running.Value = new(own, tests);

    /// <returns>Whether the test's result is watched.</returns>
    public static bool Join(SafePageTest instance, ITest? test)
    {
        if (Running.Value is not { } sink || test is null)
        {
            return false;
        }

        sink.watched.GetOrAdd(test.UniqueID, _ => new()).Add(instance);
        return true;
    }

    public bool OnMessage(IMessageSinkMessage message)
    {
        switch (message)
        {
            case ITestCaseStarting starting:
                cases[starting.TestCaseUniqueID] = starting;
                break;
            case ITestStarting starting:
                names[starting.TestUniqueID] = starting.TestDisplayName;
                break;
            case ITestCaseFinished finished:
                cases.TryRemove(finished.TestCaseUniqueID, out _);
                break;
            case ITestResultMessage result and not ITestFinished:
                Finish(result);
                break;
        }

        return own.OnMessage(message);
    }

    private void Finish(ITestResultMessage result)
    {
        names.TryRemove(result.TestUniqueID, out var name);
        var testCase = cases.GetValueOrDefault(result.TestCaseUniqueID);
        var testClass = testCase?.TestClassName is { } className ? tests.GetType(className) : null;
        if (!watched.TryRemove(result.TestUniqueID, out var watch) && testClass?.IsSubclassOf(typeof(SafePageTest)) != true)
        {
            return;
        }

        TestDescription Describe()
        {
            var shortName = RunningTest.ShortName(name ?? testCase!.TestCaseDisplayName, testClass!);
            return new(testClass!, testCase!.TestMethodName!, null, shortName);
        }

        void Write(string line) => (result as TestResultMessage)?.Output += line + Environment.NewLine;

        var tree = result is ITestFailed failure
            ? new ErrorTree(failure.ExceptionTypes, failure.Messages, failure.StackTraces, failure.ExceptionParentIndices)
            : null;
        var errors = tree?.Split() ?? [];
        watch ??= new();
        var text = Task.Run(() => watch.FinishAsync(errors, Describe, Write)).GetAwaiter().GetResult();
        if (text is not null && result is TestFailed failed && !text.Says(tree!.MessageAt(0)))
        {
            // xUnit prints the type before the message, unless the type is one of its own.
            failed.ExceptionTypes = [ErrorTree.OwnNamespace + "XunitException"];
            failed.ExceptionParentIndices = [-1];
            failed.Messages = [text.Message];
            failed.StackTraces = [text.Stack];
        }
    }
}
