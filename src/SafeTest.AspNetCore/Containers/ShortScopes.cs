using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Middleware;
using SafeTest.Blazor.Services;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Containers;

/// <summary>Marks the scopes of requests and circuits, which no later test gets, so that they can have a test's instance itself.</summary>
internal sealed class ShortScopes : IStartupFilter
{
    public static void AddTo(IServiceCollection services)
    {
        // Right after the filter that enters the test.
        var entering = services.Single(service => !service.IsKeyedService && service.ImplementationType == typeof(TestRequests));
        services.Insert(services.IndexOf(entering) + 1, ServiceDescriptor.Singleton<IStartupFilter, ShortScopes>());
        services.AddScoped<CircuitHandler, OfCircuit>();
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use((context, rest) =>
        {
            if (TestScope.Current is not null)
            {
                context.RequestServices.GetRequiredService<ScopeState>().NoteOfOneTest();
            }

            return rest(context);
        });
        next(app);
    };

    internal sealed class OfCircuit : CircuitHandler
    {
        public OfCircuit(ScopeState scope) => scope.NoteOfOneTest();
    }
}
