using Microsoft.Extensions.Logging;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Linking;

/// <summary>Sends a test in another process what the app logs as part of that test, for its report.</summary>
internal sealed class LinkedLog
{
    public Peer? Link { get; set; }

    private static Peer? Current => TestScope.Current is { HasEnded: false } test ? test.Feature<LinkedLog>().Link : null;

    public sealed class Provider : ILoggerProvider
    {
        public ILogger CreateLogger(string categoryName) => new Logger(categoryName);

        public void Dispose()
        {
        }
    }

    private sealed class Logger(string category) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => Current is not null;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (Current is { } link)
            {
                var message = formatter(state, exception);
                var text = exception is null ? message : $"{message}\n{exception}";
                link.Tell(new FromServer.Log((int)logLevel, category, text));
            }
        }
    }
}
