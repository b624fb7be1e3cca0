using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace SafeTest.Setup;

/// <summary>
/// What the <c>[AssemblyCleanup]</c> method calls that the build adds to a test assembly with a <see cref="SafeTestSetup"/>.
/// MSTest allows one such method, so it stands in for the user's. Not for use in source code.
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
            // MSTest shows one exception.
            throw new InvalidOperationException($"{first.Message}{method.DeclaringType!.Name}.{method.Name} failed too: {exception}");
        }

        await hooks.ConfigureAwait(false);
    }

    private static async Task CallAsync(MethodBase method, TestContext context)
    {
        var running = Task.Run(() => method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, method.GetParameters().Length == 0 ? [] : [context], null) switch
        {
            ValueTask task => task.AsTask(),
            var result => result as Task ?? Task.CompletedTask,
        });

        // The method's own limit is not for the hooks, so MSTest cannot be left to apply it.
        if (method.GetCustomAttribute<TimeoutAttribute>() is { Timeout: > 0 and var limit } && await Task.WhenAny(running, Task.Delay(limit)).ConfigureAwait(false) != running)
        {
            await context.CancellationTokenSource.CancelAsync().ConfigureAwait(false);
            throw new TimeoutException($"{method.DeclaringType!.Name}.{method.Name} timed out after {limit} ms.");
        }

        await running.ConfigureAwait(false);
    }
}
