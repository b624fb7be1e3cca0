using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Services;

/// <summary>A container that reads an <see cref="IServiceCollection"/>, where each replaceable registration becomes a factory that asks first.</summary>
internal sealed class DescriptorContainer(IServiceCollection services, ReplaceableServices replaceable) : IAppContainer
{
    [ThreadStatic]
    private static ServiceId? probed;

    private bool isBuiltIn;

    /// <summary>Rewrites the registrations that do not ask yet.</summary>
    public void Attach()
    {
        foreach (var type in replaceable.Types)
        {
            var keys = RegistrationsOf(type).Select(own => own.ServiceKey).Distinct().ToList();
            keys.ForEach(key => Rewrite(new ServiceId(type, key)));
        }
    }

    /// <summary>The built-in container cannot validate a factory, so it gets the constructors to validate under a key that nothing asks for.</summary>
    public void NoteBuiltIn()
    {
        isBuiltIn = true;
        foreach (var own in services.OfType<Asking>().Select(asking => asking.Own).ToList())
        {
            if (ServiceActivator.ImplementationOf(own) is { IsGenericTypeDefinition: false } type && !ServiceActivator.UsesKey(type))
            {
                services.Add(new ServiceDescriptor(typeof(object), new ServiceId(own.ServiceType, own.ServiceKey), type, own.Lifetime));
            }
        }
    }

    /// <summary>Whether the type is a singleton under any key.</summary>
    public bool HasSingleton(Type type) => RegistrationsOf(type).Any(own => own.Lifetime == ServiceLifetime.Singleton);

    public bool IsSingleton(ServiceId service) => DefaultOf(service)?.Lifetime == ServiceLifetime.Singleton;

    public Replaceability Check(ServiceId service, IServiceProvider root) => DefaultOf(service) switch
    {
        null when isBuiltIn || !ServiceActivator.IsRegistered(service, root) => Replaceability.Unregistered,
        { Lifetime: ServiceLifetime.Singleton } => Replaceability.Singleton,
        Asking when isBuiltIn || IsAsked(service, root) => Replaceability.Possible,
        _ => Replaceability.OutOfReach,
    };

    private static bool IsOpenFormOf(ServiceDescriptor own, Type type) => type.IsGenericType && own.ServiceType == type.GetGenericTypeDefinition();

    /// <summary>Another container may have a registration of its own that wins. Only resolving the service shows that.</summary>
    private static bool IsAsked(ServiceId service, IServiceProvider root)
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

    private IEnumerable<ServiceDescriptor> RegistrationsOf(Type type) => services.Where(own => own.ServiceType == type || IsOpenFormOf(own, type));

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
        var own = DefaultOf(service)!;
        if (own is Asking or { Lifetime: ServiceLifetime.Singleton })
        {
            return;
        }

        var asking = new Asking(service.Type, own, (provider, key) => Resolve(own, service with { Key = key }, provider));
        if (own.ServiceType == service.Type)
        {
            services[services.IndexOf(own)] = asking;
        }
        else if (own.ServiceKey != KeyedService.AnyKey)
        {
            // A closed registration for any key would win over the open ones that name a key.
            OpenGenericList.Keep(services, service, own);
            services.Add(asking);
        }
    }

    private object Resolve(ServiceDescriptor own, ServiceId service, IServiceProvider provider)
    {
        if (probed == service)
        {
            probed = null;
            throw new OperationCanceledException("SafeTest only wanted to know whether the container asks.");
        }

        var given = replaceable.Find(service) is { } replacement ? replaceable.Give(replacement, provider) : null;
        return given ?? ServiceActivator.Create(own, service, provider);
    }

    private sealed class Asking(Type type, ServiceDescriptor own, Func<IServiceProvider, object?, object> factory)
        : ServiceDescriptor(type, own.ServiceKey, factory, own.Lifetime)
    {
        public ServiceDescriptor Own => own;
    }
}
