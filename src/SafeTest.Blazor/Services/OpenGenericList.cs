using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Services;

/// <summary>
/// An open-generic registration cannot be a factory, so a closed one is added beside it. The container would then list
/// both, and this gives it the list that it had before.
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
        var items = open.ConvertAll(own => own == last ? service : AddHidden(services, own, service));
        services.Add(new ServiceDescriptor(list, service.Key, (provider, _) => Resolve(service.Type, items, provider), ServiceLifetime.Transient));
    }

    private static bool CanClose(ServiceDescriptor own, Type type)
    {
        try
        {
            return ServiceActivator.ImplementationOf(own)?.MakeGenericType(type.GenericTypeArguments) is not null;
        }
        catch (ArgumentException)
        {
            // The type arguments do not meet its constraints, and the container would leave it out too.
            return false;
        }
    }

    /// <summary>The container still keeps and disposes the instance, under a key that only the list has.</summary>
    private static ServiceId AddHidden(IServiceCollection services, ServiceDescriptor own, ServiceId service)
    {
        var hidden = new ServiceId(typeof(object), new object());
        services.Add(new ServiceDescriptor(hidden.Type, hidden.Key, (provider, _) => ServiceActivator.Create(own, service, provider), own.Lifetime));
        return hidden;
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
