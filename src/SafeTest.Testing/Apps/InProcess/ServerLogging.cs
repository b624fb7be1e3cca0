using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace SafeTest.Apps.InProcess;

/// <summary>
/// Copies each log entry of the app to the test that caused it. Warnings and errors are always copied, the rest as the app's levels say.
/// </summary>
internal static class ServerLogging
{
    public static void AddTo(IServiceCollection services)
    {
        var own = services.LastOrDefault(service => service.ServiceType == typeof(ILoggerFactory) && !service.IsKeyedService);
        if (own is null)
        {
            return;
        }

        if (own.ImplementationType == typeof(LoggerFactory))
        {
            services.AddSingleton<ILoggerProvider, Provider>();
            services.PostConfigure<LoggerFilterOptions>(LetWarningsThrough);
            return;
        }

        // Another factory, such as Serilog's, ignores providers, so it is wrapped.
        // It stays a service under a private key, so that the container makes and disposes it as before.
        var key = new object();
        services.Remove(own);
        services.Add(WithKey(own, key));
        services.Add(new ServiceDescriptor(typeof(ILoggerFactory), Wrap, own.Lifetime));

        object Wrap(IServiceProvider provider) => new Factory(provider.GetRequiredKeyedService<ILoggerFactory>(key));
    }

    private static ServiceDescriptor WithKey(ServiceDescriptor factory, object key) => factory switch
    {
        { ImplementationInstance: { } instance } => new(typeof(ILoggerFactory), key, instance),
        { ImplementationFactory: { } create } => new(typeof(ILoggerFactory), key, (provider, _) => create(provider), factory.Lifetime),
        _ => new(typeof(ILoggerFactory), key, factory.ImplementationType!, factory.Lifetime),
    };

    // Apps often turn their log down or off for tests. A rule that names a provider outranks the rules that name none.
    private static void LetWarningsThrough(LoggerFilterOptions options)
    {
        var defaultRule = new LoggerFilterRule(providerName: null, categoryName: null, options.MinLevel, filter: null);
        var generalRules = options.Rules.Where(rule => rule.ProviderName is null).Prepend(defaultRule).ToList();
        foreach (var rule in generalRules)
        {
            var level = rule.LogLevel > LogLevel.Warning ? LogLevel.Warning : rule.LogLevel;
            var filter = rule.Filter is null ? null : OrWarning(rule.Filter);
            options.Rules.Add(new LoggerFilterRule(typeof(Provider).FullName, rule.CategoryName, level, filter));
        }
    }

    private static Func<string?, string?, LogLevel, bool> OrWarning(Func<string?, string?, LogLevel, bool> filter) =>
        (provider, category, level) => level >= LogLevel.Warning || filter(provider, category, level);

    private sealed class Provider : ILoggerProvider
    {
        public ILogger CreateLogger(string categoryName) => new TestLogger(categoryName, NullLogger.Instance, LogLevel.Trace);

        public void Dispose()
        {
        }
    }

    private sealed class Factory(ILoggerFactory own) : ILoggerFactory
    {
        public ILogger CreateLogger(string categoryName) => new TestLogger(categoryName, own.CreateLogger(categoryName), LogLevel.Warning);

        public void AddProvider(ILoggerProvider provider) => own.AddProvider(provider);

        public void Dispose()
        {
        }
    }
}
