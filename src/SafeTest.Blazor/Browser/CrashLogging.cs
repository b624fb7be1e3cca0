using System.Runtime.ExceptionServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using SafeTest.Blazor.Services;
using SafeTest.Hosting;

namespace SafeTest.Blazor.Browser;

/// <summary>
/// The browser's renderer tells of an unhandled exception in one way only: a critical log entry. This wraps the
/// logger factory, since a provider of our own could be filtered out, or ignored by a logging library.
/// </summary>
internal sealed class CrashLogging(ILoggerFactory inner) : ILoggerFactory
{
    private const string Renderer = "Microsoft.AspNetCore.Components.WebAssembly.Rendering.WebAssemblyRenderer";

    public static void AddTo(IServiceCollection services)
    {
        var own = services.Last(service => service.ServiceType == typeof(ILoggerFactory));
        services.AddSingleton<ILoggerFactory>(provider =>
            new CrashLogging((ILoggerFactory)ReplaceableServices.Create(own, own.ServiceType, provider)));
        try
        {
            // An exception from async void code ends the runtime without any event. False lets it go on to do so.
            ExceptionHandling.SetUnhandledExceptionHandler(exception =>
            {
                BrowserEntry.ReportCrash(exception);
                return false;
            });
        }
        catch (InvalidOperationException)
        {
            // There can be one handler only, and the app has its own.
        }
    }

    public ILogger CreateLogger(string categoryName) =>
        categoryName == Renderer ? new RendererLog(inner.CreateLogger(categoryName)) : inner.CreateLogger(categoryName);

    public void AddProvider(ILoggerProvider provider) => inner.AddProvider(provider);

    public void Dispose() => inner.Dispose();

    private sealed class RendererLog(ILogger inner) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => inner.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => logLevel == LogLevel.Critical || inner.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (logLevel == LogLevel.Critical && exception is not null)
            {
                BrowserEntry.ReportCrash(exception);
            }

            inner.Log(logLevel, eventId, state, exception, formatter);
        }
    }
}
