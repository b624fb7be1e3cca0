using Microsoft.Extensions.Logging;
using SafeTest.Core.Evidence;
using SafeTest.Runtime;

namespace SafeTest.Apps.InProcess;

/// <summary>Passes everything on to the app's own logger. The current test gets what that one takes, and all from <paramref name="least"/> up.</summary>
internal sealed class TestLogger(string category, ILogger own, LogLevel least) : ILogger
{
    private static readonly string[] Levels = ["trace", "debug", "info", "warning", "error", "critical"];

    private static TestScope? Test => TestScope.Current is { HasEnded: false } test ? test : null;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => own.BeginScope(state);

    public bool IsEnabled(LogLevel logLevel) => own.IsEnabled(logLevel) || (logLevel >= least && Test is not null);

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        own.Log(logLevel, eventId, state, exception, formatter);
        if (logLevel is >= LogLevel.Trace and < LogLevel.None && Test is { } test && IsEnabled(logLevel))
        {
            test.Feature<TestEvidence>().ServerLog.Add(Levels[(int)logLevel], category, formatter(state, exception) + (exception is null ? "" : $"\n{exception}"));
        }
    }
}
