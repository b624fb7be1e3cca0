using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace SafeTest.Apps.InProcess;

/// <summary>Copies what the app logs to the test whose code logs it: warnings and errors always, the rest as the app's own levels say.</summary>
internal static class ServerLogging
{
    public static void AddTo(IServiceCollection services)
    {
        if (services.LastOrDefault(service => service.ServiceType == typeof(ILoggerFactory) && !service.IsKeyedService) is not { } own)
        {
            return;
        }

        if (own.ImplementationType == typeof(LoggerFactory))
        {
            services.AddSingleton<ILoggerProvider, Provider>();
            services.PostConfigure<LoggerFilterOptions>(LetWarningsThrough);
            return;
        }

        // A replacement, such as Serilog's, ignores providers. It stays a service, so that the container makes and disposes it as before.
        var key = new object();
        services.Remove(own);
        services.Add(own switch
        {
            { ImplementationInstance: { } instance } => new(typeof(ILoggerFactory), key, instance),
            { ImplementationFactory: { } create } => new(typeof(ILoggerFactory), key, (provider, _) => create(provider), own.Lifetime),
            _ => new ServiceDescriptor(typeof(ILoggerFactory), key, own.ImplementationType!, own.Lifetime),
        });
        services.Add(new(typeof(ILoggerFactory), provider => new Factory(provider.GetRequiredKeyedService<ILoggerFactory>(key)), own.Lifetime));
    }

    // Many an app turns its log down or off for tests. A rule that names a provider outranks those that name none.
    private static void LetWarningsThrough(LoggerFilterOptions options)
    {
        foreach (var rule in options.Rules.Where(rule => rule.ProviderName is null).Prepend(new(null, null, options.MinLevel, null)).ToList())
        {
            options.Rules.Add(new(
                typeof(Provider).FullName,
                rule.CategoryName,
                rule.LogLevel > LogLevel.Warning ? LogLevel.Warning : rule.LogLevel,
                rule.Filter is { } filter ? (provider, category, level) => level >= LogLevel.Warning || filter(provider, category, level) : null));
        }
    }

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
