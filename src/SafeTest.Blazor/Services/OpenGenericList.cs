using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Services;

/// <summary>
/// An open-generic registration cannot be a factory, so a closed registration is added beside it. Resolving <c>IEnumerable</c>
/// would then give both, so this class registers the list as it was before.
/// </summary>
internal static class OpenGenericList
{
    /// <param name="services">The app's services, still without the closed registration.</param>
    /// <param name="service">The closed type.</param>
    /// <param name="last">The open registration that the closed one stands for.</param>
    public static void Keep(IServiceCollection services, ServiceId service, ServiceDescriptor last)
    {
        var list = typeof(IEnumerable<>).MakeGenericType(service.Type);
        if (services.Any(each => each.ServiceType == list && Equals(each.ServiceKey, service.Key)))
        {
            return;
        }

        var open = services
            .Where(each => each.ServiceType == last.ServiceType && Equals(each.ServiceKey, service.Key) && CanClose(each, service.Type))
            .ToList();
        var items = open.ConvertAll(registration => registration == last ? service : AddHidden(services, registration, service));
        services.Add(new ServiceDescriptor(list, service.Key, CreateList, ServiceLifetime.Transient));

        object CreateList(IServiceProvider provider, object? _) => Resolve(service.Type, items, provider);
    }

    private static bool CanClose(ServiceDescriptor registration, Type type)
    {
        try
        {
            return ServiceActivator.ImplementationOf(registration)?.MakeGenericType(type.GenericTypeArguments) is not null;
        }
        catch (ArgumentException)
        {
            // The type arguments do not meet its constraints, and the container would leave it out too.
            return false;
        }
    }

    /// <summary>Registers an item under a key that only the list knows, so that the container still keeps and disposes it.</summary>
    private static ServiceId AddHidden(IServiceCollection services, ServiceDescriptor registration, ServiceId service)
    {
        var hidden = new ServiceId(typeof(object), new object());
        services.Add(new ServiceDescriptor(hidden.Type, hidden.Key, CreateItem, registration.Lifetime));
        return hidden;

        object CreateItem(IServiceProvider provider, object? _) => ServiceActivator.Create(registration, service, provider);
    }

    private static Array Resolve(Type type, List<ServiceId> items, IServiceProvider provider)
    {
        var array = Array.CreateInstance(type, items.Count);
        for (var index = 0; index < items.Count; index++)
        {
            array.SetValue(ServiceActivator.Resolve(items[index], provider), index);
        }

        return array;
    }
}
