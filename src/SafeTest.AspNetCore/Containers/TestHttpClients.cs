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
            if (services.LastOrDefault(service => service.ServiceType == type && !service.IsKeyedService) is { ImplementationFactory: { } factory } own
                && factory.Method.DeclaringType?.Assembly == type.Assembly)
            {
                services[services.IndexOf(own)] = ServiceDescriptor.Singleton(type, root => new TestHttpClients((IHttpClientFactory)factory(root), root));
            }
        }
    }

    public HttpClient CreateClient(string name) => Current().CreateClient(name);

    public HttpMessageHandler CreateHandler(string name) => ((IHttpMessageHandlerFactory)Current()).CreateHandler(name);

    private IHttpClientFactory Current() => TestScope.Current is { } test && test.Feature<ServiceReplacements>().Any
        ? test.Feature<Own>().Factories.GetOrAdd(shared, _ => (IHttpClientFactory)ActivatorUtilities.CreateInstance(root, shared.GetType()))
        : shared;

    private sealed class Own
    {
        public ConcurrentDictionary<IHttpClientFactory, IHttpClientFactory> Factories { get; } = new();
    }
}
