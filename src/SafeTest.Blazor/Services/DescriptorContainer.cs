using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Services;

/// <summary>
/// A container that reads an <see cref="IServiceCollection"/>.
/// Each replaceable registration becomes a factory that first looks for the current test's replacement.
/// </summary>
internal sealed class DescriptorContainer(IServiceCollection services, ReplaceableServices replaceable) : IAppContainer
{
    [ThreadStatic]
    private static ServiceId? probed;

    private bool isBuiltIn;

    /// <summary>Rewrites the replaceable registrations that have not been rewritten yet.</summary>
    public void Attach()
    {
        foreach (var type in replaceable.Types)
        {
            var keys = RegistrationsOf(type).Select(each => each.ServiceKey).Distinct().ToList();
            keys.ForEach(key => Rewrite(new ServiceId(type, key)));
        }
    }

    /// <summary>
    /// The built-in container cannot validate a factory. So each original type is registered again, under a key that nothing resolves.
    /// </summary>
    public void NoteBuiltIn()
    {
        isBuiltIn = true;
        var originals = services.OfType<Rewritten>().Select(rewritten => rewritten.Original).ToList();
        foreach (var original in originals)
        {
            if (ServiceActivator.ImplementationOf(original) is { IsGenericTypeDefinition: false } type && !ServiceActivator.UsesKey(type))
            {
                var unusedKey = new ServiceId(original.ServiceType, original.ServiceKey);
                services.Add(new ServiceDescriptor(typeof(object), unusedKey, type, original.Lifetime));
            }
        }
    }

    /// <summary>Whether the type is a singleton under any key.</summary>
    public bool HasSingleton(Type type) => RegistrationsOf(type).Any(each => each.Lifetime == ServiceLifetime.Singleton);

    public bool IsSingleton(ServiceId service) => DefaultOf(service)?.Lifetime == ServiceLifetime.Singleton;

    public Replaceability Check(ServiceId service, IServiceProvider root) => DefaultOf(service) switch
    {
        null when isBuiltIn || !ServiceActivator.IsRegistered(service, root) => Replaceability.Unregistered,
        { Lifetime: ServiceLifetime.Singleton } => Replaceability.Singleton,
        Rewritten when isBuiltIn || ReachesFactory(service, root) => Replaceability.Possible,
        _ => Replaceability.OutOfReach,
    };

    private static bool IsOpenFormOf(ServiceDescriptor registration, Type type) =>
        type.IsGenericType && registration.ServiceType == type.GetGenericTypeDefinition();

    /// <summary>Another container may have a registration that wins over the rewritten one. Only resolving the service shows it.</summary>
    private static bool ReachesFactory(ServiceId service, IServiceProvider root)
    {
        using var scope = root.CreateScope();
        probed = service;
        try
        {
            ServiceActivator.Resolve(service, scope.ServiceProvider);
            return false;
        }
        catch (Exception)
        {
            return probed is null;
        }
        finally
        {
            probed = null;
        }
    }

    private IEnumerable<ServiceDescriptor> RegistrationsOf(Type type) =>
        services.Where(each => each.ServiceType == type || IsOpenFormOf(each, type));

    /// <summary>The registration that a single instance comes from, in the order in which the container looks.</summary>
    private ServiceDescriptor? DefaultOf(ServiceId service)
    {
        return Last(each => each.ServiceType == service.Type) ?? Last(each => IsOpenFormOf(each, service.Type));

        ServiceDescriptor? Last(Func<ServiceDescriptor, bool> fits) =>
            services.LastOrDefault(each => fits(each) && Equals(each.ServiceKey, service.Key))
            ?? services.LastOrDefault(each => fits(each) && service.Key is not null && each.ServiceKey == KeyedService.AnyKey);
    }

    private void Rewrite(ServiceId service)
    {
        var original = DefaultOf(service)!;
        if (original is Rewritten or { Lifetime: ServiceLifetime.Singleton })
        {
            return;
        }

        var rewritten = new Rewritten(service.Type, original, (provider, key) => Resolve(original, service with { Key = key }, provider));
        if (original.ServiceType == service.Type)
        {
            services[services.IndexOf(original)] = rewritten;
        }
        else if (original.ServiceKey != KeyedService.AnyKey)
        {
            // A closed registration for any key would win over the open ones that name a key.
            OpenGenericList.Keep(services, service, original);
            services.Add(rewritten);
        }
    }

    private object Resolve(ServiceDescriptor original, ServiceId service, IServiceProvider provider)
    {
        if (probed == service)
        {
            probed = null;
            throw new OperationCanceledException("SafeTest only wanted to know whether the container asks.");
        }

        var replaced = replaceable.Find(service) is { } replacement ? replaceable.Give(replacement, provider) : null;
        return replaced ?? ServiceActivator.Create(original, service, provider);
    }

    private sealed class Rewritten(Type type, ServiceDescriptor original, Func<IServiceProvider, object?, object> factory)
        : ServiceDescriptor(type, original.ServiceKey, factory, original.Lifetime)
    {
        public ServiceDescriptor Original => original;
    }
}
