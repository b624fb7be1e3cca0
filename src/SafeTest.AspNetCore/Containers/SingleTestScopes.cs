using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Middleware;
using SafeTest.Blazor.Services;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Containers;

/// <summary>Marks the scopes of requests and circuits. No later test uses those, so they get a test's instance without a proxy.</summary>
internal sealed class SingleTestScopes : IStartupFilter
{
    public static void AddTo(IServiceCollection services)
    {
        // Right after the filter that enters the test.
        var entering = services.Single(service => !service.IsKeyedService && service.ImplementationType == typeof(TestRequests));
        services.Insert(services.IndexOf(entering) + 1, ServiceDescriptor.Singleton<IStartupFilter, SingleTestScopes>());
        services.AddScoped<CircuitHandler, CircuitMarker>();
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use((context, rest) =>
        {
            if (TestScope.Current is not null)
            {
                context.RequestServices.GetRequiredService<ScopeState>().MarkSingleTest();
            }

            return rest(context);
        });
        next(app);
    };

    internal sealed class CircuitMarker : CircuitHandler
    {
        public CircuitMarker(ScopeState scope) => scope.MarkSingleTest();
    }
}
