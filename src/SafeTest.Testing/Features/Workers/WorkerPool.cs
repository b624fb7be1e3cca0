using System.Collections.Concurrent;
using SafeTest.Core;

namespace SafeTest.Features.Workers;

/// <summary>One run's workers that no test has just now. Their services are disposed as the process ends.</summary>
internal sealed class WorkerPool
{
    private static readonly TimeSpan ExitLimit = TimeSpan.FromSeconds(5);

    private readonly ConcurrentStack<Worker> idle = new();
    private int count;

    public Worker Take()
    {
        if (idle.TryPop(out var worker))
        {
            return worker;
        }

        var index = Interlocked.Increment(ref count);
        if (index == 1)
        {
            AppDomain.CurrentDomain.ProcessExit += (_, _) => DisposeAll();
        }

        return new(index);
    }

    /// <summary>A failed test may have left the services in any state, so no other test gets them.</summary>
    public async Task ReturnAsync(Worker worker, bool hasFailed)
    {
        var errors = new ErrorList();
        if (!hasFailed && worker.HasAllServices)
        {
            await errors.RunAsync(worker.ResetServicesAsync).ConfigureAwait(false);
            if (errors.All is [])
            {
                idle.Push(worker);
                return;
            }
        }

        await errors.RunAsync(worker.DisposeServicesAsync).ConfigureAwait(false);
        errors.ThrowIfAny();
    }

    private void DisposeAll()
    {
        var disposing = Task.WhenAll(idle.Select(worker => Task.Run(worker.DisposeServicesAsync)));
        Task.WaitAny([disposing], ExitLimit);
    }
}
