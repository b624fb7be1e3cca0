using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace SafeTest.Setup;

/// <summary>
/// What the build makes the initializers and clean-ups of a class or assembly call.
/// MSTest fails tests for their errors, and shows those results to no attribute. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StackTraceHidden]
public static class SharedSteps
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<(Type Class, TestMethodAttribute Mark)> Expected = [];
    private static readonly List<Failure> Failures = [];

    /// <summary>An exception filter that catches nothing.</summary>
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
    public static ValueTask WatchAsync(ValueTask running, RuntimeMethodHandle step, TestContext? context) => new(WatchAsync(running.AsTask(), step, context));

    /// <summary>MSTest is about to run a test, unless an initializer fails or has failed.</summary>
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

        var failure = new Failure(step, error, isOfClass ? context?.FullyQualifiedTestClassName ?? step.DeclaringType!.FullName : null);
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
        if (failure.ClassName is null ? testClass.Assembly != failure.Step.Module.Assembly : testClass.FullName != failure.ClassName)
        {
            return;
        }

        // An attribute knows its method only by its place in the source, which a derived attribute may not pass on.
        var methods = testClass.GetMethods().Where(method => mark.Equals(method.GetCustomAttribute<TestMethodAttribute>(inherit: false))).ToList();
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
    private sealed record Failure(MethodBase Step, Exception Error, string? ClassName);
}
