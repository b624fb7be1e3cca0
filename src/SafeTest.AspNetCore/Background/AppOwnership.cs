using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Background;

/// <summary>
/// Gives one test the code that belongs to no test. If an override ends one of the app's workers, this restarts it for the next test.
/// </summary>
internal static class AppOwnership
{
    private static readonly Lock Restarting = new();

    /// <summary>Call this only once the app has started, since what start-up stores must not come from one test's overrides.</summary>
    /// <returns>False if another test owns the app.</returns>
    public static bool TryTake(TestScope test, IServiceProvider services)
    {
        // Added before the test owns the app, so that it runs once the test no longer does.
        var ended = new TaskCompletionSource();
        test.OnEnd(ended.SetResult);
        if (!test.TryOwnApp())
        {
            return false;
        }

        var options = services.GetRequiredService<IOptions<HostOptions>>().Value;
        options.BackgroundServiceExceptionBehavior = BackgroundServiceExceptionBehavior.Ignore;
        var stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var detached = ExecutionContext.SuppressFlow();
        foreach (var worker in services.GetServices<IHostedService>().OfType<BackgroundService>())
        {
            if (worker.ExecuteTask is { IsCompleted: false } loop)
            {
                _ = Task.Run(() => WatchAsync(worker, loop, test, ended.Task, stopping), CancellationToken.None);
            }
        }

        return true;
    }

    private static async Task WatchAsync(BackgroundService worker, Task loop, TestScope test, Task ended, CancellationToken stopping)
    {
        try
        {
            await loop.ConfigureAwait(false);
        }
        catch (Exception exception) when (!stopping.IsCancellationRequested)
        {
            test.ReportCrash(new Crash($"the hosted service {TypeNames.Short(worker.GetType())}", exception));
            await ended.ConfigureAwait(false);
            lock (Restarting)
            {
                // Each test that has owned the app watches the same loop.
                if (worker.ExecuteTask == loop)
                {
                    _ = worker.StartAsync(stopping);
                }
            }
        }
    }
}
