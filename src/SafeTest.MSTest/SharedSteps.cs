using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;

namespace SafeTest.Setup;

/// <summary>
/// Reports the errors of the initializers and clean-ups of a class or assembly. The build makes those methods call this, since MSTest
/// fails tests for their errors and shows the results to no attribute. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StackTraceHidden]
public static class SharedSteps
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<(Type Class, TestMethodAttribute Mark)> Expected = [];
    private static readonly List<Failure> Failures = [];

    /// <summary>Notes a step's error. It is an exception filter that catches nothing.</summary>
    /// <param name="exception">What the step has thrown.</param>
    /// <param name="step">The initializer or clean-up.</param>
    /// <param name="context">Its argument, if it has one.</param>
    public static bool Note(object exception, RuntimeMethodHandle step, TestContext? context)
    {
        if (exception is Exception error and not AssertInconclusiveException)
        {
            Report(MethodBase.GetMethodFromHandle(step)!, error, context);
        }

        return false;
    }

    /// <summary>Notes the fault of a step's task.</summary>
    public static async Task WatchAsync(Task running, RuntimeMethodHandle step, TestContext? context)
    {
        try
        {
            await (running ?? Task.CompletedTask).ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            Note(exception, step, context);
            throw;
        }
    }

    /// <summary>Notes the fault of a step's task.</summary>
    public static ValueTask WatchAsync(ValueTask running, RuntimeMethodHandle step, TestContext? context) =>
        new(WatchAsync(running.AsTask(), step, context));

    /// <summary>Notes that MSTest is about to run a test, which it does unless an initializer fails or has failed.</summary>
    internal static void Expect(Type testClass, TestMethodAttribute mark)
    {
        lock (Gate)
        {
            if (Expected.Add((testClass, mark)))
            {
                Failures.ForEach(failure => Report(failure, testClass, mark));
            }
        }
    }

    private static void Report(MethodBase step, Exception error, TestContext? context)
    {
        var isOfClass = step.IsDefined(typeof(ClassInitializeAttribute));
        if (!isOfClass && !step.IsDefined(typeof(AssemblyInitializeAttribute)))
        {
            // MSTest blames a clean-up on whichever test came last.
            TestRun.ReportFailure(new(step.DeclaringType!, step.Name, null, step.Name), [error], Console.WriteLine);
            return;
        }

        string? className = null;
        if (isOfClass)
        {
            className = context?.FullyQualifiedTestClassName ?? step.DeclaringType!.FullName;
        }

        var failure = new Failure(step, error, className);
        lock (Gate)
        {
            Failures.Add(failure);
            foreach (var (testClass, mark) in Expected)
            {
                Report(failure, testClass, mark);
            }
        }
    }

    private static void Report(Failure failure, Type testClass, TestMethodAttribute mark)
    {
        if (!failure.Affects(testClass))
        {
            return;
        }

        // An attribute knows its method only by its place in the source, which a derived attribute may not pass on.
        var methods = testClass.GetMethods()
            .Where(method => mark.Equals(method.GetCustomAttribute<TestMethodAttribute>(inherit: false)))
            .ToList();
        if (Runs(testClass) && methods.Any(Runs))
        {
            var name = methods is [var only] ? only.Name : failure.Step.Name;
            TestRun.ReportFailure(new(testClass, name, null, name), [failure.Error], _ => { });
        }
    }

    private static bool Runs(MemberInfo member) => member.GetCustomAttributes<ConditionBaseAttribute>()
        .GroupBy(condition => condition.GroupName)
        .All(group => group.Any(condition => condition.IsConditionMet == (condition.Mode == ConditionMode.Include)));

    /// <param name="Step">The initializer.</param>
    /// <param name="Error">What it has thrown.</param>
    /// <param name="ClassName">The class that it ran for, or null for the assembly.</param>
    private sealed record Failure(MethodBase Step, Exception Error, string? ClassName)
    {
        public bool Affects(Type testClass) =>
            ClassName is null ? testClass.Assembly == Step.Module.Assembly : testClass.FullName == ClassName;
    }
}
