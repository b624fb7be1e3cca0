using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.Core;
using SafeTest.Core.Waits;

namespace SafeTest.Features.Workers;

/// <summary>A number and some services that one test at a time has, as under Playwright's base classes.</summary>
internal sealed class Worker
{
    private static readonly TimeSpan ExitLimit = TimeSpan.FromSeconds(5);
    private static readonly ConcurrentStack<Worker> Idle = new();
    private static int count;

    private readonly ConcurrentDictionary<string, Lazy<Task<object>>> services = new();

    static Worker() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Task.WaitAny([Task.WhenAll(Idle.Select(worker => Task.Run(worker.DisposeServicesAsync)))], ExitLimit);

    public int Index { get; } = Interlocked.Increment(ref count);

    public static Worker Take() => Idle.TryPop(out var worker) ? worker : new();

    public async Task<T> ServiceAsync<T>(string name, Func<Task<T>> factory)
        where T : class
    {
        async Task<object> MakeAsync() => await WaitLimit.RunAsync(factory, $"the factory of the service '{name}'").ConfigureAwait(false);

        var service = await services.GetOrAdd(name, _ => new(MakeAsync)).Value.ConfigureAwait(false);
        return service as T ?? throw new SafeTestException($"The service '{name}' is a {service?.GetType().Name ?? "null"}, not a {typeof(T).Name}. Register each type under a name of its own.");
    }

    /// <summary>A failed test may have left the services in any state, so no other test gets them.</summary>
    public async Task ReleaseAsync(bool hasFailed)
    {
        var errors = new ErrorList();
        if (!hasFailed && services.Values.All(service => service.Value.IsCompletedSuccessfully))
        {
            await errors.RunAsync(() => CallEachAsync("ResetAsync")).ConfigureAwait(false);
            if (errors.All is [])
            {
                Idle.Push(this);
                return;
            }
        }

        await errors.RunAsync(DisposeServicesAsync).ConfigureAwait(false);
        errors.ThrowIfAny();
    }

    // By name, since each of Playwright's test packages has an IWorkerService of its own, and a project may have none of them.
    private static async Task CallAsync(object service, string name)
    {
        var method = service.GetType().GetInterfaces().Prepend(service.GetType()).Select(type => type.GetMethod(name, Type.EmptyTypes)).FirstOrDefault(found => found is not null);
        var result = method?.Invoke(service, BindingFlags.DoNotWrapExceptions, null, null, null);
        await (result is ValueTask value ? value.AsTask() : result as Task ?? Task.CompletedTask).ConfigureAwait(false);
    }

    private Task DisposeServicesAsync() => CallEachAsync("DisposeAsync");

    private Task CallEachAsync(string method) => Task.WhenAll(
        from service in services
        let made = service.Value.Value
        where made is { IsCompletedSuccessfully: true, Result: not null }
        select WaitLimit.RunAsync(() => CallAsync(made.Result, method), $"{method} of the service '{service.Key}'"));
}
