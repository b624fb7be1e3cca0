using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Services;

namespace SafeTest.AspNetCore.Containers;

/// <summary>Puts a step into Autofac's pipeline of each replaceable service. No registration changes, so Autofac still makes every real instance.</summary>
internal sealed class AutofacContainer(Library autofac, ReplaceableServices replaceable) : IAppContainer
{
    private const string Middleware = "Autofac.ServiceMiddlewareRegistrationExtensions";
    private const string Request = "Autofac.Core.Resolving.Pipeline.ResolveRequestContext";
    private const string Registration = "Autofac.Core.IComponentRegistration";

    public static bool Takes(object builder) => builder.GetType().FullName == "Autofac.ContainerBuilder";

    /// <param name="builder">Autofac's <c>ContainerBuilder</c>.</param>
    /// <param name="replaceable">What to ask.</param>
    /// <param name="postponed">Registrations that are to win over all that the builder has.</param>
    public static void Attach(object builder, ReplaceableServices replaceable, IReadOnlyList<ServiceDescriptor> postponed)
    {
        if (postponed.Count > 0)
        {
            new Library(Assembly.Load("Autofac.Extensions.DependencyInjection"))
                .Method("Autofac.Extensions.DependencyInjection.AutofacRegistration", "Populate", builder.GetType(), typeof(IEnumerable<ServiceDescriptor>))
                .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [builder, postponed], null);
        }

        var container = new AutofacContainer(new Library(builder.GetType().Assembly), replaceable);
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
            : Activator.CreateInstance(autofac.Type("Autofac.Core.KeyedService"), service.Key, service.Type)!;
        if (DefaultOf(root.GetRequiredService(autofac.Type("Autofac.ILifetimeScope")), wanted) is not { } registration)
        {
            return Replaceability.Unregistered;
        }

        var isSingleton = autofac.Type("Autofac.Core.Lifetime.RootScopeLifetime").IsInstanceOfType(Read(registration, Registration, "Lifetime"));
        return isSingleton ? Replaceability.Singleton : Replaceability.Possible;
    }

    // The step runs once the scope is chosen, which is the root for all that a singleton depends on, and outside the decorators.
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
        if (replaceable.Of(type).Any() && Give(type, request) is { } given)
        {
            autofac.Property(Request, "Instance").SetValue(request, given);
        }
        else
        {
            next(request);
        }
    };

    private object? Give(Type type, object request)
    {
        var wanted = Read(request, Request, "Service");
        var key = autofac.Type("Autofac.Core.KeyedService").IsInstanceOfType(wanted) ? Read(wanted, "Autofac.Core.KeyedService", "ServiceKey") : null;
        var registration = Read(request, Request, "Registration");

        // In a list, the replacement takes the place of the default registration alone.
        if (replaceable.Find(new ServiceId(type, key)) is not { } replacement || registration != DefaultOf(request, wanted))
        {
            return null;
        }

        var scope = ((IServiceProvider)Read(request, Request, "ActivationScope")).GetRequiredService<IServiceProvider>();
        var state = scope.GetRequiredService<ScopeState>();
        var isShared = Read(registration, Registration, "Sharing").Equals(autofac.Constant("Autofac.Core.InstanceSharing", "Shared"));
        return isShared && !scope.GetRequiredService<RootScope>().Is(scope) ? state.Share(replacement, Create) : Create();

        object? Create() => state.Own(replaceable.Give(replacement, scope));
    }

    private object? DefaultOf(object context, object wanted)
    {
        object?[] arguments = [wanted, null];
        Type[] parameters = [autofac.Type("Autofac.Core.Service"), autofac.Type(Registration).MakeByRefType()];
        autofac.Method("Autofac.Core.IComponentRegistry", "TryGetRegistration", parameters)
            .Invoke(Read(context, "Autofac.IComponentContext", "ComponentRegistry"), BindingFlags.DoNotWrapExceptions, null, arguments, null);
        return arguments[1];
    }

    private object Read(object target, string type, string property) => autofac.Property(type, property).GetValue(target)!;
}
