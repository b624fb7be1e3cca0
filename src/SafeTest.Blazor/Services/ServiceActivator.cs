using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Services;

/// <summary>
/// Creates a service from its registration, by the built-in container's rules. <see cref="ActivatorUtilities"/> has other rules
/// for constructors and keys, and the container itself would dispose the service twice if a factory passed it on.
/// </summary>
internal static class ServiceActivator
{
    [ThreadStatic]
    private static HashSet<(ServiceDescriptor, ServiceId)>? underway;

    public static Type? ImplementationOf(ServiceDescriptor own) => own.IsKeyedService ? own.KeyedImplementationType : own.ImplementationType;

    /// <summary>Whether what a type is given depends on the key that it is registered by.</summary>
    public static bool UsesKey(Type type) => type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Any(parameter =>
        parameter.IsDefined(typeof(ServiceKeyAttribute))
        || parameter.GetCustomAttribute<FromKeyedServicesAttribute>()?.LookupMode == ServiceKeyLookupMode.InheritKey);

    public static object Create(ServiceDescriptor own, ServiceId service, IServiceProvider provider)
    {
        if (ImplementationOf(own) is not { } type)
        {
            return own.IsKeyedService
                ? own.KeyedImplementationInstance ?? own.KeyedImplementationFactory!(provider, service.Key)
                : own.ImplementationInstance ?? own.ImplementationFactory!(provider);
        }

        // The container cannot see a cycle that leads through a factory.
        underway ??= [];
        if (!underway.Add((own, service)))
        {
            throw new InvalidOperationException($"A circular dependency was detected for the service of type '{service.Type}'.");
        }

        try
        {
            return Construct(type.IsGenericTypeDefinition ? type.MakeGenericType(service.Type.GenericTypeArguments) : type, service.Key, provider);
        }
        finally
        {
            underway.Remove((own, service));
        }
    }

    public static object? Resolve(ServiceId service, IServiceProvider provider) =>
        service.Key is null ? provider.GetService(service.Type) : provider.GetKeyedService(service.Type, service.Key);

    public static bool IsRegistered(ServiceId service, IServiceProvider provider)
    {
        var answer = service.Key is null
            ? provider.GetService<IServiceProviderIsService>()?.IsService(service.Type)
            : provider.GetService<IServiceProviderIsKeyedService>()?.IsKeyedService(service.Type, service.Key);
        return answer ?? Resolve(service, provider) is not null;
    }

    private static object Construct(Type type, object? key, IServiceProvider provider)
    {
        var constructors = type.GetConstructors().OrderByDescending(each => each.GetParameters().Length).ToList();
        var constructor = constructors.Count == 1 ? constructors[0] : constructors.Find(each => each.GetParameters().All(CanFill));
        if (constructor is null)
        {
            throw new InvalidOperationException($"No public constructor of '{type}' can be filled from the services and default values.");
        }

        return constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, [.. constructor.GetParameters().Select(Fill)], null);

        bool TakesKey(ParameterInfo parameter) => key is not null && parameter.IsDefined(typeof(ServiceKeyAttribute));

        bool CanFill(ParameterInfo parameter) => TakesKey(parameter) || parameter.HasDefaultValue || IsRegistered(Wanted(parameter, key), provider);

        object? Fill(ParameterInfo parameter)
        {
            if (TakesKey(parameter))
            {
                return key;
            }

            var wanted = Wanted(parameter, key);
            var value = Resolve(wanted, provider);
            if (value is not null || IsRegistered(wanted, provider))
            {
                return value;
            }

            return parameter.HasDefaultValue
                ? Type.Missing
                : throw new InvalidOperationException($"Unable to resolve service for type '{wanted.Type}' while attempting to activate '{type}'.");
        }
    }

    private static ServiceId Wanted(ParameterInfo parameter, object? ownKey)
    {
        var keyed = parameter.GetCustomAttribute<FromKeyedServicesAttribute>();
        return new(parameter.ParameterType, keyed?.LookupMode == ServiceKeyLookupMode.InheritKey ? ownKey : keyed?.Key);
    }
}
