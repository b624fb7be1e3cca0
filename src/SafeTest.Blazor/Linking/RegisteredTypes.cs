using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Linking;

/// <summary>The types of an app's services, whose instances cannot cross a link.</summary>
internal static class RegisteredTypes
{
    public static HashSet<Type> In(IServiceCollection services) =>
    [
        .. services
            .Where(service => !service.IsKeyedService)
            .SelectMany(service => new[] { service.ServiceType, service.ImplementationType })
            .OfType<Type>(),
    ];
}
