using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;

namespace SafeTest.Setup;

/// <summary>
/// Ends the run. In a test assembly with a <see cref="SafeTestSetup"/>, the build adds an <c>[AssemblyCleanup]</c> method that calls this.
/// MSTest allows only one such method, so the added method takes the place of the user's. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StackTraceHidden]
public static class AssemblyEnd
{
    /// <summary>Runs the <c>AfterAll</c> hooks.</summary>
    /// <param name="anyType">A type of the test assembly.</param>
    public static Task RunAsync(RuntimeTypeHandle anyType) => TestRun.EndAsync(Type.GetTypeFromHandle(anyType)!.Assembly);

    /// <summary>Runs the <c>AfterAll</c> hooks and then the user's clean-up, whether or not they fail.</summary>
    /// <param name="anyType">A type of the test assembly.</param>
    /// <param name="cleanup">The user's method.</param>
    /// <param name="context">MSTest's context.</param>
    public static async Task RunAsync(RuntimeTypeHandle anyType, RuntimeMethodHandle cleanup, TestContext context)
    {
        var hooks = RunAsync(anyType);
        await hooks.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var method = MethodBase.GetMethodFromHandle(cleanup)!;
        try
        {
            await CallAsync(method, context).ConfigureAwait(false);
        }
        catch (Exception exception) when (hooks.Exception?.InnerException is { } first)
        {
            // MSTest shows only one exception, so its message tells of both.
            throw new InvalidOperationException($"{first.Message}{method.DeclaringType!.Name}.{method.Name} failed too: {exception}");
        }

        await hooks.ConfigureAwait(false);
    }

    private static async Task CallAsync(MethodBase method, TestContext context)
    {
        var running = Task.Run(() =>
        {
            object[] arguments = method.GetParameters().Length == 0 ? [] : [context];
            return AsTask(method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
        });

        // MSTest would apply the method's time limit to the hooks too, so the limit is applied here.
        var limit = method.GetCustomAttribute<TimeoutAttribute>()?.Timeout ?? 0;
        if (limit > 0 && await Task.WhenAny(running, Task.Delay(limit)).ConfigureAwait(false) != running)
        {
            await context.CancellationTokenSource.CancelAsync().ConfigureAwait(false);
            throw new TimeoutException($"{method.DeclaringType!.Name}.{method.Name} timed out after {limit} ms.");
        }

        await running.ConfigureAwait(false);
    }

    private static Task AsTask(object? result) => result switch
    {
        ValueTask task => task.AsTask(),
        Task task => task,
        _ => Task.CompletedTask,
    };
}
