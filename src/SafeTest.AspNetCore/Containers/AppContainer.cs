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

    // A host reveals its container only after the container has read the services, which is too late to rewrite them.
    private readonly bool mayBeAutofacOrLamar = AppDomain.CurrentDomain.GetAssemblies()
        .Any(assembly => assembly.GetName().Name is "Autofac" or "Lamar");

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
            SingleTestScopes.AddTo(services);
            TestHttpClients.AddTo(services);
        }

        if (!container.mayBeAutofacOrLamar)
        {
            new DescriptorContainer(services, container.replaceable).Attach();
        }
    }

    /// <summary>Null for a host that has no hooks of SafeTest.</summary>
    public static AppContainer? Of(IServiceCollection services) =>
        (AppContainer?)services.FirstOrDefault(service => service.ServiceType == typeof(AppContainer))?.ImplementationInstance;

    /// <summary>Moves registrations after those that the app makes through the container's own API, so that the moved ones win.</summary>
    /// <param name="added">The registrations. They may have been wrapped since, so the last of each one's service is moved.</param>
    public void Postpone(IEnumerable<ServiceDescriptor> added)
    {
        if (!mayBeAutofacOrLamar)
        {
            return;
        }

        foreach (var wanted in added.Reverse())
        {
            var last = services.LastOrDefault(each => each.ServiceType == wanted.ServiceType && Equals(each.ServiceKey, wanted.ServiceKey));
            if (last is not null)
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
        if (AutofacContainer.IsBuilder(builder))
        {
            AutofacContainer.Attach(builder, replaceable, postponed);
            return;
        }

        if (postponed.Count > 0 && !CanStillRegister(builder))
        {
            throw new NotSupportedException(
                $"App.ConfigureServices cannot reach {builder.GetType()} in a process that has also loaded Autofac or Lamar.");
        }

        var registrations = builder as IServiceCollection ?? services;
        postponed.ForEach(registrations.Add);
        if (LamarContainer.IsBuilder(builder))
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

    // Autofac's builder of a child scope is not a service collection, but it has not read the services yet.
    private static bool CanStillRegister(object builder) =>
        builder is IServiceCollection || builder.GetType().Name == "AutofacChildLifetimeScopeConfigurationAdapter";
}
