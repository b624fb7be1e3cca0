using Microsoft.Extensions.Logging;
using SafeTest.Core.Evidence;
using SafeTest.Runtime;

namespace SafeTest.Apps.InProcess;

/// <summary>
/// Passes every entry on to the app's own logger.
/// The current test gets the entries that the app's logger accepts, and all entries of <paramref name="minLevel"/> or above.
/// </summary>
internal sealed class TestLogger(string category, ILogger own, LogLevel minLevel) : ILogger
{
    private static readonly string[] Levels = ["trace", "debug", "info", "warning", "error", "critical"];

    private static TestScope? Test => TestScope.Current is { HasEnded: false } test ? test : null;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => own.BeginScope(state);

    public bool IsEnabled(LogLevel logLevel) => own.IsEnabled(logLevel) || (logLevel >= minLevel && Test is not null);

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        own.Log(logLevel, eventId, state, exception, formatter);
        if (logLevel is >= LogLevel.Trace and < LogLevel.None && Test is { } test && IsEnabled(logLevel))
        {
            var log = test.Feature<TestEvidence>().ServerLog;
            var message = formatter(state, exception);
            var text = exception is null ? message : $"{message}\n{exception}";
            log.Add(Levels[(int)logLevel], category, text);
        }
    }
}
