using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Caches;
using SafeTest.AspNetCore.Circuits;
using SafeTest.AspNetCore.Containers;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Middleware;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Security;
using SafeTest.Blazor.Staging;

namespace SafeTest.AspNetCore;

/// <summary>All that SafeTest adds to an app's services.</summary>
internal static class AppHooks
{
    public static void AddTo(IServiceCollection services)
    {
        if (services.Any(service => service.ServiceType == typeof(StageEndpoint)))
        {
            return;
        }

        // First in line, so that all of the app's middleware runs as part of the test.
        services.Insert(0, ServiceDescriptor.Singleton<IStartupFilter, TestRequests>());
        services.AddSingleton<StageEndpoint>();
        services.AddSingleton<DeepLinkSessions>();
        services.AddSingleton<DeepLinkRoutes>();
        services.AddSingleton<KeyForm>();
        services.AddSingleton<AppKey>();
        services.AddSingleton<LinkEndpoint>();
        services.AddSingleton(provider => new AppTypes(services, provider.GetRequiredService<IHostEnvironment>()));
        services.AddScoped<CircuitHandler, TestCircuitHandler>();
        services.AddTransient<IStageObserver, StaticMounts>();
        Uncached.AddTo(services);
        AppCaches.AddTo(services);
        StageActivator.AddTo(services);
        WrapperValues.AddTo(services);
        AppContainer.AddTo(services);
    }
}
