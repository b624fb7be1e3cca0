using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Services;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>
    /// Gives this test's requests, circuits and pages another instance of a scoped or transient service. Call it before they ask for one.
    /// </summary>
    public void ReplaceService<TService>(TService instance)
        where TService : class
    {
        ArgumentNullException.ThrowIfNull(instance);
        ReplaceService<TService>(_ => instance);
    }

    /// <summary>
    /// Replaces a service with a new instance each time. Use this if the container would break an instance by disposing it.
    /// </summary>
    public void ReplaceService<TService>(Func<IServiceProvider, TService> factory)
        where TService : class => ReplaceWith(new ServiceId(typeof(TService)), factory);

    /// <summary>Replaces the scoped or transient service that has a key. The type's other keys keep their services.</summary>
    public void ReplaceService<TService>(object serviceKey, TService instance)
        where TService : class
    {
        ArgumentNullException.ThrowIfNull(instance);
        ReplaceService<TService>(serviceKey, _ => instance);
    }

    /// <summary>Replaces the service that has a key with a new instance each time.</summary>
    public void ReplaceService<TService>(object serviceKey, Func<IServiceProvider, TService> factory)
        where TService : class
    {
        ArgumentNullException.ThrowIfNull(serviceKey);
        if (serviceKey == KeyedService.AnyKey)
        {
            throw new ArgumentException(
                "No service is asked for by KeyedService.AnyKey. Give the key that the app asks for.", nameof(serviceKey));
        }

        ReplaceWith(new ServiceId(typeof(TService), serviceKey), factory);
    }

    private void ReplaceWith(ServiceId service, Func<IServiceProvider, object> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        Wait(Session.Apps.FirstAsync()).Replace(service);
        Session.State.Replacements.Set(service, factory);
    }
}
