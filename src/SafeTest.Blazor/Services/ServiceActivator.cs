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
    private static HashSet<(ServiceDescriptor, ServiceId)>? beingCreated;

    public static Type? ImplementationOf(ServiceDescriptor registration) =>
        registration.IsKeyedService ? registration.KeyedImplementationType : registration.ImplementationType;

    /// <summary>Whether a type's constructor arguments depend on the key that the type is registered by.</summary>
    public static bool UsesKey(Type type) => type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Any(UsesKey);

    public static object Create(ServiceDescriptor registration, ServiceId service, IServiceProvider provider)
    {
        if (ImplementationOf(registration) is not { } type)
        {
            return registration.IsKeyedService
                ? registration.KeyedImplementationInstance ?? registration.KeyedImplementationFactory!(provider, service.Key)
                : registration.ImplementationInstance ?? registration.ImplementationFactory!(provider);
        }

        // The container cannot see a cycle that leads through a factory.
        beingCreated ??= [];
        if (!beingCreated.Add((registration, service)))
        {
            throw new InvalidOperationException($"A circular dependency was detected for the service of type '{service.Type}'.");
        }

        try
        {
            var closed = type.IsGenericTypeDefinition ? type.MakeGenericType(service.Type.GenericTypeArguments) : type;
            return Construct(closed, service.Key, provider);
        }
        finally
        {
            beingCreated.Remove((registration, service));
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

    private static bool UsesKey(ParameterInfo parameter) =>
        parameter.IsDefined(typeof(ServiceKeyAttribute))
        || parameter.GetCustomAttribute<FromKeyedServicesAttribute>()?.LookupMode == ServiceKeyLookupMode.InheritKey;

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

        bool CanFill(ParameterInfo parameter) =>
            TakesKey(parameter) || parameter.HasDefaultValue || IsRegistered(Wanted(parameter, key), provider);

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

            if (parameter.HasDefaultValue)
            {
                return Type.Missing;
            }

            throw new InvalidOperationException(
                $"Unable to resolve service for type '{wanted.Type}' while attempting to activate '{type}'.");
        }
    }

    private static ServiceId Wanted(ParameterInfo parameter, object? ownKey)
    {
        var keyed = parameter.GetCustomAttribute<FromKeyedServicesAttribute>();
        return new(parameter.ParameterType, keyed?.LookupMode == ServiceKeyLookupMode.InheritKey ? ownKey : keyed?.Key);
    }
}
