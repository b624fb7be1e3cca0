using System.Collections.Concurrent;
using System.Reflection;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using SafeTest.Api;
using SafeTest.Sessions;

namespace SafeTest;

/// <summary>Sees each result on its way from NUnit to the runner.</summary>
internal sealed class ResultListener(ITestListener own) : ITestListener
{
    private const string TearDownMessage = "\nTearDown : ";
    private const string TearDownStack = "--TearDown";

    // NUnit's public API does not tell of a test whose constructor or one-time set-up has thrown.
    private static readonly PropertyInfo? Listener =
        typeof(TestExecutionContext).GetProperty("Listener", BindingFlags.NonPublic | BindingFlags.Instance);

    private readonly ConcurrentDictionary<string, WatchedTest> watched = new();

    /// <summary>Listens to all tests below a suite. With an NUnit that lacks the member, results stay as NUnit words them.</summary>
    public static void AddTo(TestExecutionContext suite)
    {
        if (Listener is { CanWrite: true } && Listener.GetValue(suite) is ITestListener own)
        {
            Listener.SetValue(suite, new ResultListener(own));
        }
    }

    /// <returns>Whether the test's result is watched.</returns>
    public static bool Join(SafePageTest instance, TestExecutionContext context)
    {
        if (Listener?.GetValue(context) is not ResultListener listener)
        {
            return false;
        }

        listener.watched.GetOrAdd(context.CurrentTest.Id, _ => new()).Add(instance);
        return true;
    }

    public void TestStarted(ITest test) => own.TestStarted(test);

    public void TestOutput(TestOutput output) => own.TestOutput(output);

    public void SendMessage(TestMessage message) => own.SendMessage(message);

    public void TestFinished(ITestResult result)
    {
        try
        {
            if (result is TestResult { Test: TestMethod { TypeInfo.Type: var testClass } } writable
                && testClass.IsSubclassOf(typeof(SafePageTest)))
            {
                Finish(writable, testClass);
            }
        }
        finally
        {
            own.TestFinished(result);
        }
    }

    // NUnit joins the errors of a test and of its tear-downs in one text.
    private static List<Exception> ErrorsOf(TestResult result)
    {
        var messages = ("\n" + result.Message).Split(TearDownMessage);
        var stacks = (result.StackTrace ?? "").Split(TearDownStack);
        List<Exception> errors = [];
        foreach (var (index, message) in messages.Index())
        {
            if (!string.IsNullOrWhiteSpace(message))
            {
                var text = index == 0 ? message : TearDownMessage + message;
                errors.Add(TestEnding.ErrorFrom(text.Trim(), stacks.ElementAtOrDefault(index)));
            }
        }

        return errors is [] ? [TestEnding.ErrorFrom("The test failed with no message.", result.StackTrace)] : errors;
    }

    private void Finish(TestResult result, Type testClass)
    {
        var watch = watched.TryRemove(result.Test.Id, out var found) ? found : new();
        var errors = result.ResultState.Status == TestStatus.Failed ? ErrorsOf(result) : [];
        TestDescription Describe() => RunningTest.Describe(result.Test, testClass);
        var text = Task.Run(() => watch.FinishAsync(errors, Describe, result.OutWriter.WriteLine)).GetAwaiter().GetResult();
        if (text is not null && !text.Says(result.Message))
        {
            result.SetResult(result.ResultState, text.Message, text.Stack);
        }
    }
}
