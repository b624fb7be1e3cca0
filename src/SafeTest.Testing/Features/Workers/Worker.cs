using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.Core;
using SafeTest.Core.Waits;

namespace SafeTest.Features.Workers;

/// <summary>A number and some services that one test at a time has, as under Playwright's base classes.</summary>
internal sealed class Worker(int index)
{
    private readonly ConcurrentDictionary<string, Lazy<Task<object>>> services = new();

    public int Index => index;

    /// <summary>Whether each factory has ended, and none has failed.</summary>
    public bool HasAllServices => services.Values.All(service => service.Value.IsCompletedSuccessfully);

    public async Task<T> ServiceAsync<T>(string name, Func<Task<T>> factory)
        where T : class
    {
        async Task<object> MakeAsync() => await WaitLimit.RunAsync(factory, $"the factory of the service '{name}'").ConfigureAwait(false);

        var service = await services.GetOrAdd(name, _ => new(MakeAsync)).Value.ConfigureAwait(false);
        return service as T ?? throw new SafeTestException(
            $"The service '{name}' is a {service?.GetType().Name ?? "null"}, not a {typeof(T).Name}. "
            + "Register each type under a name of its own.");
    }

    public Task ResetServicesAsync() => CallEachAsync("ResetAsync");

    public Task DisposeServicesAsync() => CallEachAsync("DisposeAsync");

    // By name, since each of Playwright's test packages has an IWorkerService of its own, and a project may have none of them.
    private static Task CallAsync(object service, string name)
    {
        var types = service.GetType().GetInterfaces().Prepend(service.GetType());
        var method = types.Select(type => type.GetMethod(name, Type.EmptyTypes)).FirstOrDefault(found => found is not null);
        return Awaitable.AsTask(method?.Invoke(service, BindingFlags.DoNotWrapExceptions, null, null, null));
    }

    private Task CallEachAsync(string method) => Task.WhenAll(
        from service in services
        let made = service.Value.Value
        where made is { IsCompletedSuccessfully: true, Result: not null }
        select WaitLimit.RunAsync(() => CallAsync(made.Result, method), $"{method} of the service '{service.Key}'"));
}
