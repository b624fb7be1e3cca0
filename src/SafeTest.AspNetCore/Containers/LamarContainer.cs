using System.Collections;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Services;
using SafeTest.Reflection;

namespace SafeTest.AspNetCore.Containers;

/// <summary>Adds a last decorator policy to Lamar, which also reaches scanned and open-generic registrations.</summary>
internal sealed class LamarContainer(ContainerAssembly lamar, ReplaceableServices replaceable) : IAppContainer
{
    private const string Instance = "Lamar.IoC.Instances.Instance";

    public static bool IsBuilder(object builder) => RegistryType(builder.GetType()) is not null;

    public static void Attach(IServiceCollection registry, ReplaceableServices replaceable)
    {
        var lamar = new ContainerAssembly(RegistryType(registry.GetType())!.Assembly);
        var container = new LamarContainer(lamar, replaceable);
        var policy = lamar.Type("Lamar.IDecoratorPolicy");
        replaceable.Container = container;
        registry.AddSingleton(policy, Forwarder.Create(policy, (_, arguments) =>
        {
            arguments[1] = container.Wrap(arguments[0]!);
            return arguments[1] is not null;
        }));
    }

    public Replaceability Check(ServiceId service, IServiceProvider root)
    {
        var graph = lamar.Property("Lamar.IoC.Scope", "ServiceGraph").GetValue(root);
        var all = (IEnumerable)lamar.Method("Lamar.ServiceGraph", "FindAll", typeof(Type))
            .Invoke(graph, BindingFlags.DoNotWrapExceptions, null, [service.Type], null)!;
        if (all.Cast<object>().FirstOrDefault(instance => Serves(instance, service)) is not { } found)
        {
            return Replaceability.Unregistered;
        }

        return IsSingleton(found) ? Replaceability.Singleton : Replaceability.Possible;
    }

    private static Type? RegistryType(Type? type)
    {
        while (type is not null && type.FullName != "Lamar.ServiceRegistry")
        {
            type = type.BaseType;
        }

        return type;
    }

    private static MethodInfo OwnMethod(string name) =>
        typeof(LamarContainer).GetMethod(name, BindingFlags.Instance | BindingFlags.NonPublic)!;

    // A key is a name in Lamar, and the default registration has a name too.
    private bool Serves(object instance, ServiceId service) =>
        service.Key is null ? Read<bool>(instance, "IsDefault") : service.Key.ToString() == Read<string>(instance, "Name");

    // Lamar reads the attribute only after the policies have run.
    private bool IsSingleton(object instance) => Read<ServiceLifetime>(instance, "Lifetime") == ServiceLifetime.Singleton
        || Read<Type>(instance, "ImplementationType").IsDefined(lamar.Type("Lamar.SingletonAttribute"));

    /// <returns>Null to leave the registration as it is.</returns>
    private object? Wrap(object instance)
    {
        var type = Read<Type>(instance, "ServiceType");
        if (!replaceable.Types.Contains(type) || IsSingleton(instance))
        {
            return null;
        }

        var intercept = OwnMethod(nameof(Intercept)).MakeGenericMethod(type);
        var wrapper = intercept.Invoke(this, BindingFlags.DoNotWrapExceptions, null, [WithOnCreation(instance)], null)!;
        lamar.Property(Instance, "IsKeyedService").SetValue(wrapper, Read<bool>(instance, "IsKeyedService"));
        return wrapper;
    }

    /// <summary>Lamar applies <c>OnCreation</c> to the outermost registration alone, and so would lose it under the wrapper.</summary>
    private object WithOnCreation(object instance)
    {
        object?[] arguments = [null];
        if (lamar.Type("Lamar.IMaybeIntercepted").IsInstanceOfType(instance))
        {
            lamar.Method("Lamar.IMaybeIntercepted", "TryWrap", lamar.Type(Instance).MakeByRefType()).Invoke(instance, arguments);
        }

        return arguments[0] ?? instance;
    }

    /// <summary>
    /// Wraps a registration in Lamar's own interceptor, which plans and validates it.
    /// The interceptor's factory always creates the real service, so that factory is swapped.
    /// </summary>
    private object Intercept<TService>(object inner)
        where TService : class
    {
        var type = lamar.Type("Lamar.IoC.Activation.InterceptingInstance`2").MakeGenericType(typeof(TService), typeof(TService));
        Func<object, TService, TService> unchanged = (_, service) => service;
        var wrapper = Activator.CreateInstance(type, unchanged, inner)!;
        var factory = lamar.Field(type.BaseType!, "<Factory>k__BackingField");
        var real = (Delegate)factory.GetValue(wrapper)!;
        var makeFactory = OwnMethod(nameof(ReplacingFactory)).MakeGenericMethod(lamar.Type("Lamar.IoC.Scope"), typeof(TService));
        factory.SetValue(wrapper, makeFactory.Invoke(this, [wrapper, real]));
        return wrapper;
    }

    private Func<TScope, TService> ReplacingFactory<TScope, TService>(object instance, Func<TScope, TService> real)
        where TScope : IServiceProvider
        where TService : class => scope =>
    {
        var replacement = replaceable.Of(typeof(TService)).FirstOrDefault(each => Serves(instance, each.Service));
        var replaced = replacement is null ? null : replaceable.Give(replacement, scope);
        return (TService?)replaced ?? real(scope);
    };

    private T Read<T>(object instance, string property) => (T)lamar.Property(Instance, property).GetValue(instance)!;
}
