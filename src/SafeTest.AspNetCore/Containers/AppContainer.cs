using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Metadata;
using SafeTest.Blazor.Services;

namespace SafeTest.AspNetCore.Containers;

/// <summary>Makes the app's container, of whichever kind, ask the current test for the services that tests replace.</summary>
internal sealed class AppContainer
{
    private readonly IServiceCollection services;
    private readonly ReplaceableServices replaceable;
    private readonly List<ServiceDescriptor> postponed = [];

    // A host does not tell which container it has until that has read the services, which is too late to rewrite them.
    private readonly bool mayBeNative = AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.GetName().Name is "Autofac" or "Lamar");
    private bool isAttached;

    private AppContainer(IServiceCollection services)
    {
        this.services = services;
        replaceable = new ReplaceableServices(services, TestIndex.AllReplacedServices(), ReplaceableServices.OfCurrentTest);
    }

    public static void AddTo(IServiceCollection services)
    {
        var container = new AppContainer(services);
        services.AddSingleton(container);
        if (container.replaceable.Types.Count > 0)
        {
            ShortScopes.AddTo(services);
            TestHttpClients.AddTo(services);
        }

        if (!container.mayBeNative)
        {
            new DescriptorContainer(services, container.replaceable).Attach();
        }
    }

    /// <summary>Null for a host that has no hooks of SafeTest.</summary>
    public static AppContainer? Of(IServiceCollection services) =>
        (AppContainer?)services.FirstOrDefault(service => service.ServiceType == typeof(AppContainer))?.ImplementationInstance;

    /// <summary>Moves registrations behind those that the app makes in the container's own way, so that they win.</summary>
    /// <param name="added">They may have been wrapped since, so each stands for one of the last registrations of its service.</param>
    public void Postpone(IEnumerable<ServiceDescriptor> added)
    {
        foreach (var one in mayBeNative ? added.Reverse() : [])
        {
            if (services.LastOrDefault(each => each.ServiceType == one.ServiceType && Equals(each.ServiceKey, one.ServiceKey)) is { } last)
            {
                services.Remove(last);
                postponed.Insert(0, last);
            }
        }
    }

    /// <summary>Called with the container's own builder, after the app's <c>ConfigureContainer</c>. A second call does nothing.</summary>
    public void Attach(object builder)
    {
        if (isAttached)
        {
            return;
        }

        isAttached = true;
        if (AutofacContainer.Takes(builder))
        {
            AutofacContainer.Attach(builder, replaceable, postponed);
            return;
        }

        // Autofac's builder of a child scope is the one other that has not read the services yet.
        if (postponed.Count > 0 && builder is not IServiceCollection && builder.GetType().Name != "AutofacChildLifetimeScopeConfigurationAdapter")
        {
            throw new NotSupportedException($"App.ConfigureServices cannot reach {builder.GetType()} in a process that has also loaded Autofac or Lamar.");
        }

        var registrations = builder as IServiceCollection ?? services;
        postponed.ForEach(registrations.Add);
        if (LamarContainer.Takes(builder))
        {
            LamarContainer.Attach(registrations, replaceable);
            return;
        }

        var container = new DescriptorContainer(registrations, replaceable);
        container.Attach();
        replaceable.Container = container;
        if (builder == services)
        {
            container.NoteBuiltIn();
        }
    }
}
