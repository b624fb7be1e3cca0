using System.Collections.Concurrent;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Services;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// Creates every component of one renderer. For a test that mounts or wraps something it swaps the app's
/// <see cref="Router"/> for a <see cref="StageRouter"/>, which is why the app needs no edit.
/// </summary>
internal sealed class StageActivator(IServiceProvider services) : IComponentActivator
{
    private static readonly ConcurrentDictionary<Type, ObjectFactory> Factories = new();

    private readonly IComponentActivator? appsOwn = services.GetService<AppsOwn>()?.Activator;
    private readonly IStageObserver? observer = services.GetService<IStageObserver>();
    private List<IComponent>? wrapperValues;
    private bool isKnownToTest;
    private bool watchesNavigation;

    /// <summary>Whether the current renderer is a circuit's or a browser's, and not a request's.</summary>
    public static bool IsInteractive => OperatingSystem.IsBrowser() || TestScope.OwnerOf(SynchronizationContext.Current) is not null;

    /// <summary>Puts this activator in front of the app's own, if it has one.</summary>
    public static void AddTo(IServiceCollection services)
    {
        var own = services.LastOrDefault(service => service.ServiceType == typeof(IComponentActivator) && !service.IsKeyedService);
        if (own is not null)
        {
            AppsOwn Create(IServiceProvider provider) =>
                new((IComponentActivator)ReplaceableServices.Create(own, own.ServiceType, provider));

            services.Add(new ServiceDescriptor(typeof(AppsOwn), Create, own.Lifetime));
        }

        services.AddTransient<IComponentActivator, StageActivator>();
    }

    public IComponent CreateInstance(Type componentType)
    {
        componentType = componentType is PageAlias alias ? alias.UnderlyingSystemType : componentType;
        if (TestScope.Current is not { } test)
        {
            return CreateAsTheAppWould(componentType);
        }

        var plan = test.Feature<StagePlan>();
        observer?.OnCreating(componentType, plan);
        if (!watchesNavigation && plan.Mount is { YieldsRoot: true } && IsInteractive)
        {
            watchesNavigation = true;
            HomeNavigation.Watch(services.GetRequiredService<NavigationManager>());
        }

        if (ReusedStage.Replaces(componentType, test))
        {
            return new ReusedStage(componentType, test.PageScope!);
        }

        // In a reused page, each mount has to make the renderer known to its own test.
        if (test.PageScope is not null && (componentType == typeof(Router) || componentType == typeof(Stage)))
        {
            isKnownToTest = false;
        }

        if (componentType == typeof(Router) && (plan.Mount is not null || plan.Wrapper is not null))
        {
            wrapperValues = plan.Wrapper is null ? null : [];
            return new StageRouter(plan);
        }

        if (componentType == typeof(AppRouter) && wrapperValues is not null)
        {
            plan.WrapperValues = [.. wrapperValues.Select(WrapperValues.Of).Where(value => value.Name != RouterSlot.Name)];
            wrapperValues = null;
        }

        var component = CreateAsTheAppWould(componentType);
        if (componentType.IsGenericType && componentType.GetGenericTypeDefinition() == typeof(CascadingValue<>))
        {
            wrapperValues?.Insert(0, component);
        }

        if (!isKnownToTest && component is ComponentBase anchor)
        {
            isKnownToTest = true;
            test.Feature<LivePages>().Add(new LiveRenderer(anchor, services));
        }

        test.Pinned.Own(component);
        return component;
    }

    private IComponent CreateAsTheAppWould(Type type) => appsOwn is not null && type.Assembly != typeof(StageActivator).Assembly
        ? appsOwn.CreateInstance(type)
        : (IComponent)Factories.GetOrAdd(type, static key => ActivatorUtilities.CreateFactory(key, []))(services, []);

    private sealed record AppsOwn(IComponentActivator Activator);
}
