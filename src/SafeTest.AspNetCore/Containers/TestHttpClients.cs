using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Services;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Containers;

/// <summary>
/// <see cref="IHttpClientFactory"/> keeps its message handlers, and the services in them, for minutes. So a test that replaces a service
/// gets a factory of its own: its handlers have its replacements, and no other test gets those handlers.
/// </summary>
internal sealed class TestHttpClients(IHttpClientFactory shared, IServiceProvider root) : IHttpClientFactory, IHttpMessageHandlerFactory
{
    public static void AddTo(IServiceCollection services)
    {
        foreach (var type in new[] { typeof(IHttpClientFactory), typeof(IHttpMessageHandlerFactory) })
        {
            var registration = services.LastOrDefault(service => service.ServiceType == type && !service.IsKeyedService);
            if (registration?.ImplementationFactory is not { } factory || factory.Method.DeclaringType?.Assembly != type.Assembly)
            {
                continue;
            }

            var wrapped = ServiceDescriptor.Singleton(type, root => new TestHttpClients((IHttpClientFactory)factory(root), root));
            services[services.IndexOf(registration)] = wrapped;
        }
    }

    public HttpClient CreateClient(string name) => Current().CreateClient(name);

    public HttpMessageHandler CreateHandler(string name) => ((IHttpMessageHandlerFactory)Current()).CreateHandler(name);

    private IHttpClientFactory Current()
    {
        if (TestScope.Current is not { } test || !test.Feature<ServiceReplacements>().Any)
        {
            return shared;
        }

        var factories = test.Feature<TestFactories>().BySharedFactory;
        return factories.GetOrAdd(shared, _ => (IHttpClientFactory)ActivatorUtilities.CreateInstance(root, shared.GetType()));
    }

    private sealed class TestFactories
    {
        public ConcurrentDictionary<IHttpClientFactory, IHttpClientFactory> BySharedFactory { get; } = new();
    }
}
