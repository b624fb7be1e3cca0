using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Services;

namespace SafeTest.AspNetCore.Containers;

/// <summary>
/// Adds a step to Autofac's pipeline for each replaceable service. No registration changes, so Autofac still makes every real instance.
/// </summary>
internal sealed class AutofacContainer(ContainerAssembly autofac, ReplaceableServices replaceable) : IAppContainer
{
    private const string Middleware = "Autofac.ServiceMiddlewareRegistrationExtensions";
    private const string Request = "Autofac.Core.Resolving.Pipeline.ResolveRequestContext";
    private const string Registration = "Autofac.Core.IComponentRegistration";
    private const string KeyedService = "Autofac.Core.KeyedService";

    public static bool IsBuilder(object builder) => builder.GetType().FullName == "Autofac.ContainerBuilder";

    /// <param name="builder">Autofac's <c>ContainerBuilder</c>.</param>
    /// <param name="replaceable">The services that tests replace.</param>
    /// <param name="postponed">Registrations that are to win over all that the builder has.</param>
    public static void Attach(object builder, ReplaceableServices replaceable, IReadOnlyList<ServiceDescriptor> postponed)
    {
        if (postponed.Count > 0)
        {
            Populate(builder, postponed);
        }

        var container = new AutofacContainer(new ContainerAssembly(builder.GetType().Assembly), replaceable);
        replaceable.Container = container;
        foreach (var type in replaceable.Types)
        {
            container.AddStep(builder, type);
        }
    }

    public Replaceability Check(ServiceId service, IServiceProvider root)
    {
        var wanted = service.Key is null
            ? Activator.CreateInstance(autofac.Type("Autofac.Core.TypedService"), service.Type)!
            : Activator.CreateInstance(autofac.Type(KeyedService), service.Key, service.Type)!;
        var rootScope = root.GetRequiredService(autofac.Type("Autofac.ILifetimeScope"));
        if (DefaultOf(rootScope, wanted) is not { } registration)
        {
            return Replaceability.Unregistered;
        }

        var singletonLifetime = autofac.Type("Autofac.Core.Lifetime.RootScopeLifetime");
        var lifetime = Read(registration, Registration, "Lifetime");
        return singletonLifetime.IsInstanceOfType(lifetime) ? Replaceability.Singleton : Replaceability.Possible;
    }

    private static void Populate(object builder, IReadOnlyList<ServiceDescriptor> services)
    {
        var extensions = new ContainerAssembly(Assembly.Load("Autofac.Extensions.DependencyInjection"));
        Type[] parameters = [builder.GetType(), typeof(IEnumerable<ServiceDescriptor>)];
        var populate = extensions.Method("Autofac.Extensions.DependencyInjection.AutofacRegistration", "Populate", parameters);
        populate.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [builder, services], null);
    }

    // The step runs outside the decorators, after Autofac has chosen the scope. For a singleton's dependencies, that scope is the root.
    private void AddStep(object builder, Type type)
    {
        var phase = autofac.Constant("Autofac.Core.Resolving.Pipeline.PipelinePhase", "ScopeSelection");
        var request = autofac.Type(Request);
        var stepType = typeof(Action<,>).MakeGenericType(request, typeof(Action<>).MakeGenericType(request));
        var makeStep = typeof(AutofacContainer).GetMethod(nameof(Step), BindingFlags.Instance | BindingFlags.NonPublic)!;
        var step = makeStep.MakeGenericMethod(request).Invoke(this, [type]);
        autofac.Method(Middleware, "RegisterServiceMiddleware", builder.GetType(), typeof(Type), phase.GetType(), stepType)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [builder, type, phase, step], null);
    }

    private Action<TRequest, Action<TRequest>> Step<TRequest>(Type type)
        where TRequest : class => (request, next) =>
    {
        if (replaceable.Of(type).Any() && TryReplace(type, request) is { } instance)
        {
            autofac.Property(Request, "Instance").SetValue(request, instance);
        }
        else
        {
            next(request);
        }
    };

    private object? TryReplace(Type type, object request)
    {
        var wanted = Read(request, Request, "Service");
        var isKeyed = autofac.Type(KeyedService).IsInstanceOfType(wanted);
        var key = isKeyed ? Read(wanted, KeyedService, "ServiceKey") : null;
        var registration = Read(request, Request, "Registration");

        // In a list, the replacement takes the place of the default registration alone.
        if (replaceable.Find(new ServiceId(type, key)) is not { } replacement || registration != DefaultOf(request, wanted))
        {
            return null;
        }

        var scope = ((IServiceProvider)Read(request, Request, "ActivationScope")).GetRequiredService<IServiceProvider>();
        var state = scope.GetRequiredService<ScopeState>();
        var isShared = Read(registration, Registration, "Sharing").Equals(autofac.Constant("Autofac.Core.InstanceSharing", "Shared"));
        if (isShared && !scope.GetRequiredService<RootScope>().Is(scope))
        {
            return state.Share(replacement, Create);
        }

        return Create();

        object? Create() => state.Own(replaceable.Give(replacement, scope));
    }

    private object? DefaultOf(object context, object wanted)
    {
        object?[] arguments = [wanted, null];
        Type[] parameters = [autofac.Type("Autofac.Core.Service"), autofac.Type(Registration).MakeByRefType()];
        var tryGet = autofac.Method("Autofac.Core.IComponentRegistry", "TryGetRegistration", parameters);
        var registry = Read(context, "Autofac.IComponentContext", "ComponentRegistry");
        tryGet.Invoke(registry, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        return arguments[1];
    }

    private object Read(object target, string type, string property) => autofac.Property(type, property).GetValue(target)!;
}
