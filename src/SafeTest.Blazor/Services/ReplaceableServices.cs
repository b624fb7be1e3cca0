using Microsoft.Extensions.DependencyInjection;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Services;

/// <summary>
/// A container cannot change once it is built, so each service that any test may replace gets a factory that asks
/// the current test first. All other registrations stay as the app made them.
/// </summary>
/// <param name="lifetimes">How the app has registered each of them, if at all.</param>
internal sealed class ReplaceableServices(Dictionary<Type, ServiceLifetime?> lifetimes)
{
    public IReadOnlyCollection<Type> Types => lifetimes.Keys;

    public static ReplaceableServices AddTo(IServiceCollection services, IEnumerable<Type> types, Func<Type, IServiceProvider, object?> findReplacement)
    {
        var lifetimes = new Dictionary<Type, ServiceLifetime?>();
        foreach (var type in types)
        {
            var own = services.LastOrDefault(service => !service.IsKeyedService && service.ServiceType == type)
                ?? services.LastOrDefault(service => !service.IsKeyedService && type.IsGenericType && service.ServiceType == type.GetGenericTypeDefinition());
            lifetimes[type] = own?.Lifetime;
            if (own is null or { Lifetime: ServiceLifetime.Singleton })
            {
                continue;
            }

            // What the root provider creates goes into a singleton, and would take one test's instance to all the others.
            var asking = new ServiceDescriptor(type, provider => (provider == provider.GetRequiredService<Root>().Provider ? null : findReplacement(type, provider)) ?? Create(own, type, provider), own.Lifetime);
            if (own.ServiceType == type)
            {
                services[services.IndexOf(own)] = asking;
            }
            else
            {
                services.Add(asking);
            }
        }

        var replaceable = new ReplaceableServices(lifetimes);
        services.AddSingleton<Root>().AddSingleton(replaceable);
        return replaceable;
    }

    public static object? OfCurrentTest(Type type, IServiceProvider provider) => TestScope.Current?.Feature<ServiceReplacements>().Create(type, provider);

    public static string SingletonMessage(Type type) =>
        $"{TypeNames.Short(type)} is a singleton, which all tests share, so one test cannot replace it. Mark the members that matter [Overridable] and override those.";

    /// <summary>Creates a service as its registration says.</summary>
    public static object Create(ServiceDescriptor service, Type type, IServiceProvider provider) =>
        service.ImplementationInstance
        ?? service.ImplementationFactory?.Invoke(provider)
        ?? ActivatorUtilities.CreateInstance(provider, service.ImplementationType is { IsGenericTypeDefinition: true } open ? open.MakeGenericType(type.GenericTypeArguments) : service.ImplementationType!);

    public bool Knows(Type type) => lifetimes.ContainsKey(type);

    /// <summary>Null for a type that the app has not registered.</summary>
    public ServiceLifetime? LifetimeOf(Type type) => lifetimes.GetValueOrDefault(type);

    private sealed record Root(IServiceProvider Provider);
}
